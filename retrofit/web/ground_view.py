"""The log that the member in the form stands on. It is done in a worker."""

from dataclasses import replace

from retrofit.inventory.model import Inventory
from retrofit.language.schema import Language
from retrofit.mechanics.procedure import solving_once
from retrofit.report.content.ground import log_named_by, log_sheets, logs_in, takes_a_log
from retrofit.report.content.working import Sources
from retrofit.report.documents.ground import log_pages
from retrofit.report.documents.html import render
from retrofit.report.documents.structure import LOGS_DRAWN
from retrofit.run.results import members_alone
from retrofit.web.borings import listed, log_names
from retrofit.web.drafts import FIRST_ROW, Draft, inventory_of
from retrofit.web.workspace import Inputs


@solving_once()
def ground_view(draft: Draft, uploaded: Inventory | None, inputs: Inputs, lang: Language) -> dict[str, str]:
    """A row that has none of its own is shown the structure's."""
    inventory = inventory_of(draft, uploaded, inputs)
    place = len(inventory.sources) - 1, draft.active + FIRST_ROW
    case = members_alone(
        inputs.book, replace(inventory, table=inventory.table.filter(structure_id=draft.id)), sizing=False
    )
    active = [row for row in case.rows if (row.table["source"][0], row.row) == place]
    logs, sources = logs_in(case), Sources()
    own = [log for log in logs if log.id in map(log_named_by, active)]
    html = render(
        "web/ground.html",
        lang,
        pages=log_pages(log_sheets(case, sources, lang, (own or logs)[:LOGS_DRAWN]), lang),
        lacks_its_own=not own and any(map(takes_a_log, active)),
        names=listed(log_names(inputs)),
        bibliography=[inputs.book.ruleset.sources[ref] for ref in sources],
    )
    return {"html": html}
