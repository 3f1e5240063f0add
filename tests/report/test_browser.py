"""The page as a reader meets it, in headless Chromium."""

import base64
import os
import re

import pytest
from selenium import webdriver
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select

from relpredict.analysis.fmeca.api import fmeca
from relpredict.prediction.predict import predict
from relpredict.report.formatting import number
from relpredict.report.page.prediction import render
from relpredict.report.views.fmeca import fmeca_report

# In pixels: the printed width of a Letter page on its side, which is less than that of A4.
SIDEWAYS = 955
FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --disable-dev-shm-usage"
)


class Page:
    def __init__(self, driver, folder):
        self.driver, self.folder = driver, folder

    def open(self, prediction, width=1200, script=True, media=""):
        path = self.folder / f"{len(list(self.folder.iterdir()))}.html"
        path.write_bytes(prediction if isinstance(prediction, bytes) else render(prediction))
        size = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        self.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": not script})
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": media})
        self.driver.get(path.as_uri())

    def one(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        """Of the elements that are shown."""
        script = "return [...document.querySelectorAll(arguments[0])].filter(e => e.offsetHeight).map(e => e.innerText)"
        return self.driver.execute_script(script, selector)

    def lines(self):
        return self.texts(".parts td > a")

    def line(self, designators):
        return self.driver.find_element(By.LINK_TEXT, designators)

    def overflow(self):
        return self.driver.execute_script("const e = document.documentElement; return e.scrollWidth - e.clientWidth")


@pytest.fixture(scope="module")
def page(program, tmp_path_factory):
    options = webdriver.ChromeOptions()
    options.binary_location = program("chromium", "chromium-browser", "google-chrome")
    for flag in FLAGS.split():
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    # With the driver's path given, selenium downloads nothing.
    with webdriver.Chrome(options, webdriver.ChromeService(program("chromedriver"))) as driver:
        yield Page(driver, tmp_path_factory.mktemp("pages"))


@pytest.mark.parametrize("kind", ["mil217", "mission", "fides"])
def test_the_page_shows_the_result_without_errors_or_requests(page, predictions, kind):
    prediction = predictions[kind]
    page.open(prediction)
    assert number(prediction.total.mtbf_hours) in page.one(".headline").text
    assert "lower bound" in page.one("p.bad").text
    assert len(page.lines()) == len(prediction.lines)
    assert page.texts("#pareto .label:not(:empty)")[0].startswith(prediction.ranked[0].label)
    assert page.one(".plot .line").rect["width"] > 200
    titles = page.texts("h2")
    assert ("By phase" in titles, "By stress" in titles) == (kind != "mil217", kind == "fides")
    assert page.driver.get_log("browser") == []
    assert page.driver.execute_script("return performance.getEntriesByType('resource')") == []


def test_sorting_by_keyboard(page, predictions):
    prediction = predictions["count"]
    page.open(prediction)
    page.one(".parts th:nth-child(2) button").send_keys(Keys.ENTER)
    assert page.lines()[:3] == ["C1, C2, C10", "C3", "C4"]
    for expected, line in (("descending", prediction.ranked[0]), ("ascending", prediction.ranked[-1])):
        page.one("[data-fit] button").send_keys(Keys.SPACE)
        assert page.one("[data-fit]").get_attribute("aria-sort") == expected
        assert page.lines()[0] == ", ".join(line.refs)
        assert set(page.lines()[-3:]) == {"R6", "H1", "ZZ1"}


def test_other_tables_sort_too(page, predictions):
    page.open(predictions["mil217"])
    page.one("#assumptions th.n button").click()
    counts = [int(text) for text in page.texts("#assumptions .block:first-child td:nth-child(3)")]
    assert counts == sorted(counts, reverse=True)
    assert counts[0] > counts[-1]


def test_filtering(page, predictions):
    prediction = predictions["mil217"]
    page.open(prediction)
    Select(page.one("[name=family]")).select_by_visible_text("capacitor")
    assert sorted(page.lines()) == ["C1, C2, C10", "C3", "C4"]
    subtotal = next(family.fit for family in prediction.families if family.name == "capacitor")
    assert f"3 of {len(prediction.lines)} lines, with {number(subtotal)} FIT" in page.one("[role=status]").text
    page.one("[name=find]").send_keys("DECOUPLING c10")
    assert page.lines() == ["C1, C2, C10"]
    page.open(prediction)
    Select(page.one("[name=flag]")).select_by_visible_text("overstressed")
    assert page.lines() == ["C4"]


@pytest.mark.parametrize("kind", ["mil217", "fides"])
def test_a_line_opens_to_its_calculation_which_stays_with_it(page, predictions, kind):
    page.open(predictions[kind])
    line = next(line for line in predictions[kind].lines if line.refs == ("R5",))
    page.line("R5").send_keys(Keys.ENTER)
    page.one(".parts th:nth-child(2) button").click()
    (text,) = page.texts("tr:has([aria-expanded=true]) + .opened")
    for expected in (*line.factors, "pinned", "recognised", "assumed", "1 kΩ", f"{number(line.fit_each)} FIT"):
        assert expected in text
    page.line("R5").send_keys(Keys.SPACE)
    assert page.texts(".opened") == []


def test_the_page_reads_without_script(page, predictions):
    page.open(predictions["mil217"], script=False)
    assert not page.one(".controls").is_displayed()
    page.line("R5").click()
    assert "pinned in the BOM" in page.one("article:target").text


@pytest.mark.parametrize("kind", ["mil217", "fides"])
def test_a_phone_needs_no_sideways_scrolling(page, predictions, kind):
    page.open(predictions[kind], width=375)
    page.one("[name=open]").click()
    assert len(page.texts(".opened")) == len(predictions[kind].lines)
    assert page.overflow() == 0
    assert page.one(".parts").rect["width"] <= 375


def test_paper_has_no_controls_and_nothing_cut_off(page, predictions):
    page.open(predictions["fides"], width=695, media="print")
    assert page.texts("nav, .controls") == []
    assert page.overflow() == 0
    pdf = base64.b64decode(page.driver.print_page())
    assert 2 <= len(re.findall(rb"/Type /Page\b", pdf)) <= 15


def test_a_long_table_comes_in_batches_but_prints_whole(page, write):
    prediction = predict(write("long.csv", "ref,value\n" + "".join(f"R{n},10k\n" for n in range(1, 701))))
    page.open(prediction)
    assert len(page.lines()) == 500
    page.one("[name=more]").click()
    assert len(page.lines()) == 700
    assert len(page.driver.find_elements(By.TAG_NAME, "article")) == 1
    page.open(prediction, media="print")
    assert len(page.lines()) == 700


def test_text_from_a_bom_stays_text(page, hostile, hostile_texts):
    page.open(hostile, width=375)
    page.one("[name=open]").click()
    assert page.driver.title.startswith("Reliability prediction: =1+1 ")
    assert page.driver.find_elements(By.CSS_SELECTOR, "b, img, r, body script, a:not([href^='#'])") == []
    shown = page.one(".parts").text
    assert all(text in shown for text in hostile_texts[:-1])
    assert not {"\x07", "\x1b", "\u202e"} & set(page.driver.page_source)
    assert page.overflow() == 0
    assert page.driver.get_log("browser") == []


@pytest.mark.parametrize(("width", "media"), [(1200, ""), (375, ""), (SIDEWAYS, "print")])
def test_an_fmeca_has_a_matrix_of_even_boxes_and_fits_the_window(page, fmecas, width, media):
    page.open(fmeca_report(fmecas["half"]).render("html"), width, media=media)
    boxes = page.driver.find_elements(By.CSS_SELECTOR, ".matrix td")
    widths = [box.rect["width"] for box in boxes]
    assert len(boxes) == 6 * 5 and max(widths) - min(widths) < 2
    assert page.overflow() == 0
    assert page.driver.get_log("browser") == []


@pytest.mark.parametrize(("width", "media"), [(1280, ""), (SIDEWAYS, "print")])
def test_a_full_worksheet_shows_all_its_columns(page, samples, width, media):
    files = {"netlist": samples / "controller.net", "effects": samples / "controller-effects.yaml"}
    page.open(fmeca_report(fmeca(samples / "controller.csv", **files)).render("html"), width, media=media)
    script = "return [...document.querySelectorAll('.scroll')].map(e => e.scrollWidth - e.clientWidth)"
    assert max(page.driver.execute_script(script)) <= 1
