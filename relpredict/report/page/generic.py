"""Any document as a page."""

from relpredict.report.document import Document
from relpredict.report.page.templating import render_page


def render(document: Document) -> bytes:
    title_block = None if document.is_listing else document.title_block
    return render_page("document.html", document.title, document.subtitle, title_block, blocks=document.blocks)
