"""The fixed words of the note."""

from checker.common.text import Text

WORDS = {
    "note": Text("Calculation note", "Note de calcul"),
    "project": Text("Project", "Affaire"),
    "date": Text("Date", "Date"),
    "rules": Text("Rules", "Règles"),
    "inputs": Text("Input files", "Fichiers de données"),
    "verdict": Text("Verdict", "Conclusion"),
    "author": Text("Prepared by", "Établi par"),
    "reviewer": Text("Checked by", "Vérifié par"),
    "signature": Text("Date and signature", "Date et visa"),
    "contents": Text("Contents", "Sommaire"),
    "summary": Text("Summary", "Synthèse"),
    "worst": Text("Worst members", "Éléments les plus défavorables"),
    "utilisation": Text("Members by highest ratio", "Éléments par taux maximal"),
    "matrix": Text("Members and checks", "Tableau des vérifications"),
    "details": Text("Member by member", "Calcul des éléments"),
    "unchecked": Text("What was not checked", "Ce qui n'a pas été vérifié"),
    "nothing_unchecked": Text(
        "Every check of these rules that applies was decided.",
        "Toutes les vérifications applicables de ces règles ont abouti.",
    ),
    "beyond": Text(
        "What the rules do not cover was not checked.", "Ce que ces règles ne traitent pas n'a pas été vérifié."
    ),
    "provenance": Text("Sources", "Traçabilité"),
    "member": Text("Member", "Élément"),
    "check": Text("Check", "Vérification"),
    "article": Text("Article", "Article"),
    "result": Text("Result and limit", "Résultat et limite"),
    "ratio": Text("Ratio", "Taux"),
    "highest": Text("Highest ratio", "Taux maximal"),
    "governing": Text("Governing check", "Vérification déterminante"),
    "data": Text("Data", "Données"),
    "defaults": Text("Defaults assumed", "Hypothèses par défaut"),
    "override": Text("given, not derived", "donné, non déduit"),
    "working": Text("Working", "Justification"),
    "quantities": Text("Results", "Résultats"),
    "others": Text("Other results", "Autres résultats"),
    "idle": Text("Not applicable", "Sans objet"),
    "because": Text("as", "car"),
    "remedy": Text("To mend it", "Pour y remédier"),
    "advice": Text("advice", "recommandation"),
    "unread": Text(
        "Some of this member's data could not be used: see the input problems.",
        "Une partie des données de cet élément est inutilisable : voir les problèmes de données.",
    ),
    "reading": Text(
        "Failures come first. Only the branch taken is written, and a step that is written above is not repeated.",
        "Les conditions non vérifiées viennent en premier. Seul le cas de calcul retenu est écrit, et une étape déjà "
        "écrite plus haut n'est pas répétée.",
    ),
    "legend": Text(
        "Each cell gives the highest ratio of demand to limit over the member's sections. ✓ satisfied, ✗ not "
        "satisfied, △ advice not followed, ? missing data, ! out of scope or error, – not applicable.",
        "Chaque case donne le plus fort taux (valeur sur limite) des sections de l'élément. ✓ vérifiée, ✗ non "
        "vérifiée, △ recommandation non suivie, ? données manquantes, ! hors domaine ou erreur, – sans objet.",
    ),
    "recalled": Text(
        "† This rule is recalled only: no source was read for it.",
        "† Règle citée de mémoire : aucune source n'a été consultée pour elle.",
    ),
    "filter": Text("Filter by member or type", "Filtrer par élément ou par type"),
    "all": Text("All verdicts", "Toutes conclusions"),
    "no_match": Text("No member matches.", "Aucun élément ne correspond."),
    "unfold": Text("Show all working", "Déplier tous les calculs"),
    "colon": Text(":", "\u00a0:"),
}
CONCLUSIONS = {
    "pass": Text("Condition satisfied", "Condition vérifiée"),
    "fail": Text("Condition not satisfied", "Condition non vérifiée"),
    "advice": Text(
        "Advice not followed; the verdict is unchanged", "Recommandation non suivie, sans effet sur le verdict"
    ),
    "missing": Text("Missing data", "Données manquantes"),
    "out_of_scope": Text("Out of scope", "Hors du domaine de validité"),
    "error": Text("Cannot be computed", "Calcul impossible"),
    "not_applicable": Text("Not applicable", "Sans objet"),
}
NO_REMEDY = Text(
    "No nearby value of one input alone ({n}) is enough.", "Aucune valeur voisine d'une seule donnée ({n}) ne suffit."
)
FEW_MEMBERS = Text(
    "The working covers {n} of {total} members, the worst first; {failing} failing members are left out. "
    "--detail all covers them all, and bael explain FILE MEMBER any one.",
    "Le calcul est détaillé pour {n} éléments sur {total}, les plus défavorables ; éléments non conformes omis : "
    "{failing}. --detail all les détaille tous, et bael explain FICHIER ÉLÉMENT n'importe lequel.",
)
FEW_SECTIONS = Text(
    "Only the {n} worst of its {total} sections are worked out; --detail all covers them all.",
    "Seules les {n} sections les plus défavorables sur {total} sont détaillées ; --detail all les détaille toutes.",
)
FEW_ROWS = Text(
    "The table holds the {n} worst of {total} members. --detail all lists them all, as do the xlsx and csv reports.",
    "Le tableau donne les {n} éléments les plus défavorables sur {total}. --detail all les donne tous, comme les "
    "rapports xlsx et csv.",
)


def words(lang: str) -> dict[str, str]:
    return {key: text.say(lang) for key, text in WORDS.items()}


def capital(text: str) -> str:
    """With a capital, unless it starts with a symbol such as `σ_bc`."""
    first = text.partition(" ")[0].replace("'", "").replace("-", "").rstrip(",")
    return text[:1].upper() + text[1:] if first.isalpha() and first.islower() and first[0] < "\u0250" else text
