"""Any document as a page."""

from relpredict.report.document import Document
from relpredict.report.page.templating import render_page


def render(document: Document) -> bytes:
    return render_page("document.html", document.title, document.subtitle, document.title_block, blocks=document.blocks)
