"""The templates, which escape and clean all text, and the frame of every page."""

import base64
import hashlib
import math
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from relpredict.core.title_block import TitleBlock
from relpredict.core.version import VERSION
from relpredict.report.customer_wording import for_customer
from relpredict.report.formatting import cell_text, clean, number, percent
from relpredict.report.page.charts import bars_layout, plot_layout

_FOLDER = Path(__file__).parent / "templates"


def _cleaned(value: object) -> object:
    return clean(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _sort_key(value: object) -> str:
    """A number as the script reads it, or nothing."""
    if not isinstance(value, int | float) or math.isnan(value):
        return ""
    return f"{value:.12g}".replace("inf", "Infinity")


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        finalize=_cleaned,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(cell=cell_text, number=number, percent=percent, plain=for_customer, sort_key=_sort_key)
    environment.globals.update(bars_layout=bars_layout, plot_layout=plot_layout, version=VERSION)
    return environment


def render_page(template: str, title: str, subtitle: str, title_block: TitleBlock | None, **context: object) -> bytes:
    """The Content-Security-Policy names the hash of the page's script, so that no other script can run."""
    style, script = ((_FOLDER / name).read_text(encoding="utf-8") for name in ("page.css", "page.js"))
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    frame = {"style": Markup(style), "script": Markup(script), "script_hash": digest, "title_block": title_block}
    page = _environment().get_template(template).render(frame, title=title, subtitle=subtitle, **context)
    return page.encode(errors="replace")
