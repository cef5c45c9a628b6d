import typer

from retrofit.cli.options import RunFolder
from retrofit.version import __version__


def verify(folder: RunFolder) -> None:
    """Check a run folder's hashes, and evaluate its stored inputs under its stored rules again."""
    from retrofit.audit.verification import differences
    from retrofit.cli.terminal import line
    from retrofit.run.folder import open_run

    stored = open_run(folder)
    found = list(differences(stored))
    for difference in found:
        line(difference, "red")
    if found and stored.manifest.product_version != __version__:
        line(f"The run was made by retrofit {stored.manifest.product_version}, and this is {__version__}.")
    line(
        f"{len(found)} difference(s)."
        if found
        else f"{len(stored.manifest.files)} files are as written, and the rules give the same results."
    )
    raise typer.Exit(int(bool(found)))
