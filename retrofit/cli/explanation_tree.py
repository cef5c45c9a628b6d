"""An explanation as a tree in the terminal."""

from rich.text import Text
from rich.tree import Tree

from retrofit.audit.explanation import Explanation, Line, Node
from retrofit.audit.what_if import Flip
from retrofit.cli.language import shown
from retrofit.cli.terminal import STYLES, console, line, plain, print_table
from retrofit.run.signoffs import in_words
from retrofit.wording import say

_MARKS = {True: "holds", False: "holds_not", None: "undecided"}


def _words(key: str, **fields: object) -> str:
    return shown(say(f"explain.{key}", **fields))


def print_tree(title: Text, roots: list[str], nodes: dict[str, Node]) -> None:
    tree = Tree(title)
    seen: set[str] = set()

    def add(parent: Tree, name: str) -> None:
        node = nodes[name]
        if name in seen:
            parent.add(plain(_words("above", value=_value(node)), "dim"))
            return
        seen.add(name)
        branch = parent.add(_label(node))
        for child in node.uses:
            add(branch, child)

    for root in roots:
        if root not in seen:
            add(tree, root)
    console().print(tree)


def print_explanation(explanation: Explanation) -> None:
    subject = " / ".join(filter(None, (explanation.structure_id, explanation.member_id)))
    title = plain(f"{subject} ({explanation.kind}): ", "bold")
    print_tree(title + plain(explanation.verdict, STYLES[explanation.verdict]), explanation.roots, explanation.nodes)
    for note in explanation.notes:
        line(note, "yellow")
    _print_flips(explanation.what_would_change)
    outcome = {
        "screening": explanation.screening,
        "priority": explanation.priority,
        "recommendation": explanation.recommendation,
    }
    line(", ".join(f"{name}: {value}" for name, value in outcome.items() if value))
    if others := explanation.other_members:
        listed = ", ".join(f"{member} ({verdict})" for member, verdict in list(others.items())[:20])
        line(_words("other_members", members=listed + ", ..." * (len(others) > 20)), "dim")


def _print_flips(flips: list[Flip]) -> None:
    if turning := [(flip.input, flip.shown_now, flip.shown, flip.becomes) for flip in flips if flip.becomes]:
        line("")
        line(_words("every_change"), "bold")
        print_table([_words("input"), _words("now"), _words("nearest"), "verdict"], turning)
    if steady := [flip.input for flip in flips if not flip.becomes]:
        line(_words("steady", names=", ".join(steady)), "dim")


def _value(node: Node) -> str:
    return (
        f"{node.id} = {node.shown}"
        if node.shown
        else node.id
        if node.status == "known"
        else f"{node.id}: {node.status}"
    )


def _label(node: Node) -> Text:
    where = node.origin
    if cell := node.cell:
        file = " ".join(filter(None, (cell.file, cell.sheet)))
        where = _words("typed_at", origin=node.origin, file=file, row=cell.row, column=cell.column)
    notes = [where] if node.origin != "computed" else []
    notes += [f"{node.source}; {node.evidence}"] if node.source else []
    notes += [shown(in_words(node.signoff))] if node.signoff else []
    parts = [plain(_value(node), "bold") + plain(f"  {node.title}") + plain(f"  [{'; '.join(notes)}]", "dim")]
    parts += [_working(working) for working in node.working]
    if node.why:
        parts.append(plain(f"  {node.why}", "italic"))
    return Text("\n").join(parts)


def _working(working: Line) -> Text:
    numbers = working.numbers if working.numbers not in (working.formula, working.result) else None
    if working.role in ("when", "applies_when", "valid_when"):
        label = _words("row", row=working.row) if working.row else working.role
        text = (
            f"  {label}: {working.formula}{f'  ->  {numbers}' if numbers else ''}  ->  {_words(_MARKS[working.holds])}"
        )
        return plain(text, "cyan" if working.holds else "dim")
    if working.role == "term":
        return plain(f"  {working.row}: {working.formula}  =  {working.numbers}", "cyan")
    label = _words("matched", row=working.row) if working.row else f"{working.argument}: " if working.argument else ""
    return plain(f"  {label}{working.formula}" + (f"  =  {numbers}" if numbers else ""), "cyan")
