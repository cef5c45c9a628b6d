import typer

from retrofit.cli.options import RunFolder, ShownLang
from retrofit.version import __version__


def verify(folder: RunFolder, lang: ShownLang = None) -> None:
    """Check a run folder's hashes, and evaluate its stored inputs under its stored rules again."""
    from retrofit.audit.verification import differences, plan_differences
    from retrofit.cli.terminal import line
    from retrofit.programme.record import open_plan
    from retrofit.run.folder import is_plan, open_run
    from retrofit.wording import say

    if is_plan(folder):
        found = list(plan_differences(plan := open_plan(folder)))
        version, files = plan.record.product_version, plan.record.files
    else:
        found = list(differences(run := open_run(folder)))
        version, files = run.manifest.product_version, run.manifest.files
    for difference in found:
        line(difference, "red")
    if found and version != __version__:
        line(say("terminal.other_version", stored=version, current=__version__))
    line(say("terminal.differences", count=len(found)) if found else say("terminal.verified", count=len(files)))
    raise typer.Exit(int(bool(found)))
