import typer

from retrofit.cli.options import RunFolder, ShownLang
from retrofit.version import __version__


def verify(folder: RunFolder, lang: ShownLang = None) -> None:
    """Check a run folder's hashes, and evaluate its stored inputs under its stored rules again."""
    from retrofit.audit.verification import differences
    from retrofit.cli.terminal import line
    from retrofit.run.folder import open_run
    from retrofit.wording import say

    stored = open_run(folder)
    found = list(differences(stored))
    for difference in found:
        line(difference, "red")
    if found and stored.manifest.product_version != __version__:
        line(say("terminal.other_version", stored=stored.manifest.product_version, current=__version__))
    line(
        say("terminal.differences", count=len(found))
        if found
        else say("terminal.verified", count=len(stored.manifest.files))
    )
    raise typer.Exit(int(bool(found)))
