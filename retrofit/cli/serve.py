from pathlib import Path
from typing import Annotated

import typer

from retrofit.cli.options import ShownLang


def serve(
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, show_default=False, help="Default: any that is free.")
    ] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    workspace: Annotated[Path, typer.Option(metavar="DIR", help="The folder that keeps the work.")] = Path("workspace"),
    lang: ShownLang = None,
) -> None:
    """Do the whole job in a browser, on this machine only."""
    import threading
    import webbrowser
    from contextlib import suppress

    from retrofit.processes import interrupt_deferred

    with interrupt_deferred():
        from retrofit.web.server import listening
        from retrofit.wording import say

    with listening(workspace, port) as server, suppress(KeyboardInterrupt):
        text = say("web.serving", folder=server.session.workspace.root)
        print(server.address, text.ja, text.en, sep="\n", flush=True)
        server.warm_up()
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(server.address,), daemon=True).start()
        server.run()
