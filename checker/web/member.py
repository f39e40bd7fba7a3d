"""One member in a form: its fields, its verdict as it is typed, and its files."""

from collections import Counter
from typing import NamedTuple

from starlette.responses import JSONResponse, Response

from checker.api import Result, check
from checker.audit.sections import SectionResult
from checker.common.problems import CheckerError, Place
from checker.common.text import Text, joined
from checker.members.read import Upload
from checker.packs import Book, Plan
from checker.reports.note.words import capital
from checker.reports.pages import member_html
from checker.reports.wording import MARKS, VERDICT_WORDS, counted
from checker.web import form as forms
from checker.web.posts import Post
from checker.web.replies import attachment, file_name, render, sentences
from checker.web.shelf import Shelf

DEFAULT_ID = "E1"
_PREFIX = "input."
_NOT_FOR_THE_FORM = Text(
    "the form takes one member with one section, under the rules in its list. Drop this file under Files.",
    "le formulaire prend un seul élément à une section, avec les règles de sa liste. Déposez ce fichier sous Fichiers.",
)
_OPEN = Text("undecided", "en suspens")


class Need(NamedTuple):
    """An input that is missing, those that would do instead, and the checks that wait for it."""

    name: str
    instead: list[str]
    reason: str
    checks: list[str]


class _Filled:
    """The form as it was posted."""

    def __init__(self, post: Post, shelf: Shelf) -> None:
        self.book = shelf.book(post)
        self.plan = self.book.plan(post.one_of("type", self.book.types))
        self.label = post.text("member") or DEFAULT_ID
        self.typed = {name: text for name in self.plan.inputs if (text := post.text(_PREFIX + name))}
        if strays := [n for n in post.fields if n.startswith(_PREFIX) and n[len(_PREFIX) :] not in self.plan.inputs]:
            message = Text("the rules have no such field. Reload the page.", "champ inconnu. Rechargez la page.")
            raise CheckerError.at(Place(field=strays[0][len(_PREFIX) :]), message)
        self.content = forms.member_file(self.plan, shelf.names[shelf.key(post)], self.label, self.typed)

    def audit(self) -> Result:
        return check(Upload(file_name(self.label, "yaml"), self.content), self.book, open_paths=False)


def type_labels(book: Book, lang: str) -> list[tuple[str, str]]:
    """The types of the pack loaded last come first, since those are what its author came for."""
    order = [pack.id for pack in book.packs]
    entries = sorted(book.types.values(), key=lambda entry: -order.index(entry.pack))
    return [(entry.name, capital(entry.label.say(lang))) for entry in entries]


def form(post: Post, shelf: Shelf) -> Response:
    """The fields of a type; of the first one where these rules do not have that which is asked for."""
    book = shelf.book(post)
    types = type_labels(book, post.lang)
    if not types:
        raise CheckerError.at(Place(), Text("These rules have no member type.", "Ces règles n'ont aucun type."))
    plan = book.plan(post.text("type") if post.text("type") in book.types else types[0][0])
    made = forms.form_of(book, plan, post.lang)
    example = {_PREFIX + name: text for name, text in made.example.items()}
    html = render("fields.html", post.lang, form=made, prefix=_PREFIX)
    return JSONResponse({"types": types, "type": plan.type, "html": html, "example": example})


def _needs(section: SectionResult, lang: str) -> list[Need]:
    inputs, found = section.plan.inputs, dict[str, Need]()
    for result in section.checks:
        if result.status == "missing" and result.severity == "requirement":
            for cause in {c.name: c for c in result.causes if c.status == "missing" and c.name in inputs}.values():
                need = Need(cause.name, [n for n in cause.instead if n in inputs], cause.reason.say(lang), [])
                found.setdefault(cause.name, need).checks.append(result.rule.title.say(lang))
    # What follows from other inputs that are needed anyway is not asked for.
    direct = {name for name, need in found.items() if not need.instead}
    asked = [need for need in found.values() if not (need.instead and direct.issuperset(need.instead))]
    return sorted(asked, key=lambda need: -len(need.checks))


def _implied(plan: Plan, section: SectionResult, lang: str) -> dict[str, str]:
    """The value that each empty field stands for, where it stands for one."""
    held = ((node, section.held(name)) for name, node in plan.inputs.items() if name not in section.given)
    return {node.name: forms.shown_text(node, value, lang) for node, value in held if value is not None}


def _tally(section: SectionResult) -> Text:
    statuses = Counter(result.status for result in section.checks if result.severity == "requirement")
    parts = (
        (statuses["fail"], Text("fails", "non vérifiée"), Text("fail", "non vérifiées")),
        (statuses.total() - sum(statuses[s] for s in ("pass", "fail", "not_applicable")), _OPEN, _OPEN),
        (statuses["pass"], Text("passes", "vérifiée"), Text("pass", "vérifiées")),
    )
    return joined((counted(*part) for part in parts if part[0]), " · ")


def judge(post: Post, shelf: Shelf) -> Response:
    """Without `implied` and `note`, the data cannot be audited, and `errors` says why by field."""
    filled, lang = _Filled(post, shelf), post.lang
    plan, result = filled.plan, filled.audit()
    beside = [problem for problem in result.problems if problem.place.field in plan.inputs]
    errors = {problem.place.field: problem.message.say(lang) for problem in reversed(beside)}
    others = [problem for problem in (*result.problems, *result.warnings) if problem not in beside]
    section = None if result.problems else result.members[0].sections[0]
    needs = _needs(section, lang) if section and filled.typed else []
    verdict, headline = str(result.verdict), joined([MARKS[result.verdict], VERDICT_WORDS[result.verdict]])
    if not section:
        verdict, headline = "refused", Text("Data to correct", "Données à corriger")
    elif not filled.typed:
        verdict, headline = "blank", Text("Waiting for data", "En attente de données")
    status = render(
        "status.html",
        lang,
        blank=verdict == "blank",
        errors=dict(reversed(errors.items())),
        problems=sentences(others, lang),
        type=plan.type,
        wanted=needs,
        checks=section.checks if section else [],
        labels={name: forms.label_of(node, lang) for name, node in plan.inputs.items()},
    )
    return JSONResponse(
        {
            "verdict": verdict,
            "headline": headline.say(lang),
            "tally": _tally(section).say(lang) if section and filled.typed else "",
            "errors": errors,
            "status": status,
            "wanted": [need.name for need in needs],
            "implied": _implied(plan, section, lang) if section else None,
            "note": None if not section else member_html(result, result.members[0], lang) if filled.typed else "",
        }
    )


def reopen(post: Post, shelf: Shelf) -> Response:
    """The fields of a file that holds one member with one section, such as one saved from the form."""
    upload = post.uploads("file", Text("Choose a file.", "Choisissez un fichier."))[0]
    result = check(upload, shelf.overriding(post), open_paths=False)
    if result.problems:
        raise CheckerError(result.problems)
    book = result.sources[0].book
    key = shelf.key_of(book) if book else None
    if len(result.members) != 1 or len(result.members[0].sections) != 1 or key is None:
        raise CheckerError.at(Place(upload.name), _NOT_FOR_THE_FORM)
    member = result.members[0]
    section = member.sections[0]
    held = ((section.plan.inputs[name], section.held(name)) for name in section.given)
    values = {
        _PREFIX + node.name: forms.typed_text(node, value, post.lang) for node, value in held if value is not None
    }
    return JSONResponse({"rules": key, "type": member.type, "label": member.id, "values": values})


def save(post: Post, shelf: Shelf) -> Response:
    filled = _Filled(post, shelf)
    return attachment(filled.content, filled.label, "yaml")


def report(post: Post, shelf: Shelf) -> Response:
    filled, format = _Filled(post, shelf), post.one_of("format", ("pdf", "html"))
    return attachment(filled.audit().render(format, post.lang), f"{filled.label}-note", format)
