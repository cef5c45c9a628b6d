"""Where the command starts. It imports next to nothing until Ctrl+C and the current folder can do no harm."""

import sys


def main() -> None:
    try:
        from retrofit.processes import interrupt_deferred

        with interrupt_deferred():
            from retrofit import cli
        cli.main()
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    # `python -m` puts the current folder first. Only a checkout is still needed, by the children, and it can come last.
    if not sys.flags.safe_path and __file__[: -len("/retrofit/__main__.py")] == (current := sys.path.pop(0)):
        sys.path.append(current)
    main()
