"""Make report.png from the building of cases/. Needs the `test` extra, and Chromium on PATH or in BAEL_CHROMIUM.

Run it as: python docs/images/make_report_picture.py
"""

import os
import shutil
from pathlib import Path

from playwright.sync_api import sync_playwright

import checker

HERE = Path(__file__).resolve().parent
# The first screen, then one member as far as the end of its first failure.
ABRIDGE = """() => {
    const member = document.querySelector('article[data-member="CH1"]');
    const check = member.querySelector('[data-check="service.steel_stress"]');
    [...check.querySelectorAll('.step')].slice(0, -7).forEach((step) => step.remove());
    member.querySelectorAll('.section ~ .section, .check, .section > p').forEach((e) => e === check || e.remove());
    member.querySelectorAll('.data tr:nth-child(n+12), .drawings > p').forEach((part) => part.remove());
    document.querySelector('main').replaceChildren(document.getElementById('summary'), member);
}"""

with sync_playwright() as playwright:
    path = shutil.which(os.environ.get("BAEL_CHROMIUM", "chromium"))
    page = playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-lcd-text"]).new_page()
    page.set_viewport_size({"width": 1150, "height": 800})
    page.set_content(checker.check(HERE.parents[1] / "cases" / "building.yaml").render("html", "fr").decode())
    page.evaluate(ABRIDGE)
    page.screenshot(path=HERE / "report.png", full_page=True)
