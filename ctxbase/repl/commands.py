"""Carries out entries: the prompt's own commands, and through the session all else."""

import os
import re
import shlex
import textwrap
from collections.abc import Callable

from ctxbase.repl.command_lines import COMMANDS
from ctxbase.repl.display import Display
from ctxbase.repl.entries import Entry, gather_text, preview
from ctxbase.repl.session import LAST_VALUE, Session
from ctxbase.runtime.errors import XBaseError, printable
from ctxbase.runtime.paths import has_wildcards, matches_mask
from ctxbase.runtime.values import type_letter
from ctxbase.syntax.decoding import decode_source

_INTRODUCTION = (
    "Type an xBase statement, or an expression to see its value. _ is the last value. "
    "An empty line ends a FUNCTION."
)
_KEYS = {
    "Tab": "Complete a name",
    "Up, Ctrl-R": "Recall or search earlier entries",
    "Right": "Take the grey suggestion",
    "Alt-Enter": "Submit, wherever the cursor is",
    "Ctrl-C": "Clear the line, or stop the code",
}
_HELP_EXAMPLES = "Try: help Payment, help loan, help functions"
_WIDEST_HELP = 100
_COMMENT = re.compile(r"(?:^|\s+)(?://|&&)\s.*")


def run_entry(session: Session, entry: Entry) -> bool:
    """Whether it went well."""
    if entry.command is None:
        return session.attempt(lambda: session.run_code(entry))
    if entry.command.name == "time":
        return session.attempt(lambda: _time(session, entry))
    name, argument = entry.command
    return session.attempt(lambda: _run_command(session, name, _COMMENT.sub("", argument)))


def run_text(session: Session, text: str) -> None:
    """Run what was typed or pasted, up to its first error."""
    entries = preview(text, session.engine)
    are_routines = [entry.nesting.in_routine for entry in entries]
    has_commands = any(entry.command for entry in entries)
    if len(set(are_routines)) == 2 and are_routines == sorted(are_routines) and not has_commands:
        # It is laid out as a program, whose statements may call the routines below them.
        source = ""
        for entry in entries:
            source += "\n" * (entry.number - 1 - source.count("\n")) + entry.source
        session.attempt(lambda: session.run_source(source, session.file))
        return
    for entry in gather_text(text, session.start_entry):
        if not run_entry(session, entry) or session.is_over:
            break


def routine_labels(session: Session, name: str) -> list[str]:
    return [session.spelled(parameter) for parameter in session.engine.routines[name].parameters]


def routine_signature(session: Session, name: str) -> str:
    labels = ", ".join(routine_labels(session, name))
    return session.spelled(name) + (f"( {labels} )" if labels else "()")


def variable_summary(session: Session, name: str, width: int) -> str:
    runtime = session.engine.runtime
    text = Display(runtime.memory.slot(name).ref.value, runtime).on_one_line()
    return text if len(text) <= width else text[: max(width - 4, 1)] + " ..."


def _run_command(session: Session, name: str, argument: str) -> None:
    wanted = COMMANDS[name][0]
    if (argument and not wanted) or (not argument and wanted.isalpha()):
        raise _misuse(name)
    try:
        _ACTIONS[name](session, argument)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise XBaseError(f"Cannot {name} {argument}: {error.strerror}") from None


def _misuse(name: str) -> XBaseError:
    return XBaseError(f"The command is: {name} {COMMANDS[name][0]}".rstrip())


def _help(session: Session, topic: str) -> None:
    from ctxbase.library.manual import find_help, spelling_hint

    width = min(session.width, _WIDEST_HELP)
    name = topic.partition("(")[0].strip().upper()
    usages = {f"{word} {wanted}": summary for word, (wanted, summary) in COMMANDS.items()}
    if not topic:
        parts = [textwrap.fill(_INTRODUCTION, width), _table(usages, width), _table(_KEYS, width)]
        session.say("\n\n".join([*parts, textwrap.fill(_HELP_EXAMPLES, width)]))
    elif name in session.engine.routines:
        file = printable(session.engine.routines[name].file)
        session.say(f"{routine_signature(session, name)}\n\n  Your own routine, from {file}.")
    else:
        usage = {usage: text for usage, text in usages.items() if usage.split()[0] == topic.lower()}
        page = find_help("" if name == "FUNCTIONS" else topic, width)
        if not page and not usage:
            hint = spelling_hint(topic) or "`help functions` lists the families"
            raise XBaseError(f"Nothing found for {topic}", hint=hint)
        session.say("\n\n".join(filter(None, [page, _table(usage, width)])))


def _table(rows: dict[str, str], width: int) -> str:
    column = max(map(len, [*_KEYS, *rows])) + 4
    return "\n".join(
        [
            textwrap.fill(
                text,
                max(width, 2 * column),
                initial_indent=f"  {label}".ljust(column),
                subsequent_indent=" " * column,
            )
            for label, text in rows.items()
        ]
    )


def _variables(session: Session, mask: str) -> None:
    engine = session.engine
    memory = engine.runtime.memory
    pattern = mask if has_wildcards(mask) else f"{mask}*"
    names = sorted([name for name in memory.names() if name != LAST_VALUE and matches_mask(name, pattern)])
    column = max(map(len, names), default=0)
    lines = []
    for name in names:
        label = f"{session.spelled(name):{column}}  {type_letter(memory.slot(name).ref.value)}  "
        lines.append(label + variable_summary(session, name, session.width - len(label)))
    lines += [
        routine_signature(session, name) for name in sorted(engine.routines) if matches_mask(name, pattern)
    ]
    session.say(
        "\n".join(lines) or "No variables or routines" + (f" match {printable(pattern)}." if mask else ".")
    )


def _path(session: Session, name: str) -> str:
    """Found as xBase code would find it, so a sandbox holds for the commands too."""
    if len(name) > 1 and name[0] == name[-1] and name[0] in "\"'":
        name = name[1:-1]
    path = session.engine.runtime.files.resolve(name if "\0" in name else os.path.expanduser(name))
    return path.removeprefix(os.path.join(os.getcwd(), "")) or os.curdir


def _program_path(session: Session, name: str) -> str:
    path = _path(session, name)
    return path if os.path.exists(path) or os.path.splitext(path)[1] else _path(session, path + ".prg")


def _load(session: Session, name: str) -> None:
    engine, path = session.engine, _program_path(session, name)
    before = dict(engine.routines)
    if os.path.isdir(path):
        engine.load(path)
    else:
        with open(path, "rb") as file:
            decoded = decode_source(file.read(), session.surroundings.encoding)
        if decoded.doubt:
            session.warn(f"{path}: {decoded.doubt}")
        session.run_source(decoded.text, path)
        session.is_over = False  # A QUIT in the file ends only the file.
    defined = [routine for name, routine in engine.routines.items() if before.get(name) is not routine]
    if os.path.isdir(path):
        for library in dict.fromkeys([routine.file for routine in defined]):
            session.note_library(library)
    names = ", ".join([f"{session.spelled(routine.name)}()" for routine in defined])
    session.say(
        textwrap.fill(printable(f"Loaded {path}: {names}" if names else f"Loaded {path}"), session.width)
    )


def _test(session: Session, argument: str) -> None:
    session.engine.runtime.files.require_access()
    if os.path.exists(_path(session, argument)):
        words = [argument]
    else:
        lexer = shlex.shlex(argument, posix=True)
        # A backslash separates folders.
        lexer.whitespace_split, lexer.escape, lexer.commenters = True, "", ""
        try:
            words = list(lexer)
        except ValueError:
            raise XBaseError("The closing quote is missing") from None
    paths = [path if os.path.exists(path := _path(session, word)) else word for word in words]
    session.has_failed |= session.surroundings.test_pages(paths) != 0


def _time(session: Session, entry: Entry) -> None:
    if not entry.source.strip():
        raise _misuse("time")
    seconds = session.run_code(entry, timed=True)
    session.say(f"Time: {seconds:.2f} s" if seconds >= 1 else f"Time: {seconds * 1000:.3f} ms")


def _save(session: Session, name: str) -> None:
    path = _program_path(session, name)
    if session.script.is_empty:
        raise XBaseError("There is nothing to save yet")
    text = session.script.text()
    is_ours = os.path.abspath(path) in session.saved_files
    try:
        data = text.replace("\n", os.linesep).encode(session.surroundings.encoding or "utf-8")
        with open(path, "wb" if is_ours else "xb") as file:
            file.write(data)
    except FileExistsError:
        raise XBaseError(f"{path} exists already", hint="choose another name, or ERASE it first") from None
    except UnicodeEncodeError as error:
        raise XBaseError(f"Cannot save {error.object[error.start]!r} as {error.encoding}") from None
    session.saved_files.add(os.path.abspath(path))
    session.say(printable(f"Saved {path}"))
    try:
        session.surroundings.new_engine().parse(text, path)
    except XBaseError as error:
        session.warn(f"{path} needs mending at line {error.line}: {error}")


def _reset(session: Session, _: str) -> None:
    session.reset()
    session.say("Variables, routines and settings are forgotten.")


def _exit(session: Session, _: str) -> None:
    session.is_over = True


_ACTIONS: dict[str, Callable[[Session, str], None]] = {
    "help": _help,
    "vars": _variables,
    "load": _load,
    "test": _test,
    "save": _save,
    "reset": _reset,
    "exit": _exit,
}
