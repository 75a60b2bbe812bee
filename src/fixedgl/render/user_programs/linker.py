"""glLinkProgram: link the user's shaders with all that they write kept alive, and ask the driver what is active."""

import ctypes
import re
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from fixedgl.glsl import legacy
from fixedgl.glsl.legacy import FRAGMENT, GEOMETRY, VERTEX, renamed
from fixedgl.glsl.names import MOVED, PREFIX, users_spelling
from fixedgl.glsl.translator import Unit, all_used
from fixedgl.render.gpu.native import Native
from fixedgl.render.user_programs.compiler import LinkError, Source, link_sources
from fixedgl.state import enums as gl
from fixedgl.state import limits
from fixedgl.state.program_objects import DATA_TYPES, STAGES, Attribute, Block, Executable, Program, Uniform, Varying

_LAYOUT = range(gl.GL_UNIFORM_BLOCK_INDEX, gl.GL_UNIFORM_IS_ROW_MAJOR + 1)
_BLOCK_FACTS = (
    gl.GL_UNIFORM_BLOCK_BINDING,
    gl.GL_UNIFORM_BLOCK_DATA_SIZE,
    *range(gl.GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER, gl.GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER + 1),
)
_GEOMETRY_FACTS = (gl.GL_GEOMETRY_VERTICES_OUT, gl.GL_GEOMETRY_INPUT_TYPE, gl.GL_GEOMETRY_OUTPUT_TYPE)
_GETTERS = {"f": "glGetUniformfv", "i": "glGetUniformiv", "I": "glGetUniformuiv"}
_NAME_LENGTH = 4096


def stage_sources(
    executable: Executable,
    stage: str,
    closing: str,
    clamped: Mapping[str, tuple[bool, ...]] | None = None,
    fed: bool = True,
    numbered: bool = False,
) -> Iterator[Source]:
    """The user's shaders of one stage. `closing` follows the one that has `main`."""
    units = executable.units
    names = all_used(units[stage]).keys() | (executable.used.keys() & {"gl_TexCoord"})
    head_of = partial(
        Unit.head,
        used={name: executable.used[name] for name in names},
        feeds_geometry=stage == VERTEX and GEOMETRY in units,
        fed=fed and VERTEX in units,
        numbered=numbered,
        clamped=clamped,
    )
    for number, unit in enumerate(units[stage]):
        head = head_of(unit, number=number)
        text = unit.text(head, closing if unit is units[stage][0] else f"const int {PREFIX}not_empty = 0;")
        yield Source(stage, text, partial(unit.users_log, head=head))


def last_stage(executable: Executable) -> str:
    """Before rasterisation."""
    return GEOMETRY if GEOMETRY in executable.units else VERTEX


def capturing(executable: Executable, names: list[str]) -> tuple[str, tuple[str, ...]]:
    """The text of a function `fgl_capture`, and the outputs that hold those varyings once it has run.

    Built-in ones are copied, since they are no outputs here, or are changed afterwards for rasterisation.
    """
    units = executable.units.get(last_stage(executable), [])
    words = {word for unit in units for line, _ in unit.lines for word in line.split()} if names else ()
    kinds = legacy.VERTEX_OUTPUTS | {"gl_Position": legacy.Variable("vec4"), "gl_PointSize": legacy.Variable("float")}
    declared, copied, outputs = "", "", []
    for index, name in enumerate(names):
        stem = name.partition("[")[0]
        if stem in kinds and re.fullmatch(r"\w+(\[\d+])?", name) and (stem == "gl_Position" or stem in all_used(units)):
            length = f"[{executable.used[stem]}]" if kinds[stem].length and stem == name else ""
            outputs.append(f"{PREFIX}captured{index}")
            declared += f"out {kinds[stem].type}{length} {outputs[-1]};"
            copied += f"{outputs[-1]} = {renamed(name) if stem in legacy.VERTEX_OUTPUTS else name};"
        else:
            outputs.append(MOVED + name if MOVED + stem in words else name)
    return f"{declared} void {PREFIX}capture() {{ {copied} }}\n", tuple(outputs)


def _keeping_alive(executable: Executable, stage: str, capture: str) -> str:
    """A closing part that uses all the stage's outputs, as some state will."""
    used = {name: executable.used[name] for name in all_used(executable.units[stage])}
    if stage == FRAGMENT:
        text = ""
        for name in used.keys() & legacy.FRAGMENT_INPUTS.keys():
            kind = legacy.FRAGMENT_INPUTS[name].type + f"[{used[name]}]" * bool(used[name])
            text += f"uniform {kind} {PREFIX}any{name[3:]}; {kind} {PREFIX}read{name[3:]}() "
            text += f"{{ return {PREFIX}any{name[3:]}; }}\n"
        if "gl_FragColor" in used:
            return f"{text}out vec4 fgl_color; void main() {{ fgl_main(); fgl_color = fgl_FragColor; }}"
        return text + "void main() { fgl_main(); }"
    outputs = used.keys() & legacy.VERTEX_OUTPUTS.keys()
    sums = "".join(
        f"gl_Position += {renamed(name)}{f'[{index}]' * bool(used[name])};"
        for name in outputs
        for index in range(used[name] or 1)
    )
    if stage != last_stage(executable):
        zeros = "".join(f"{renamed(name)} = {legacy.zero(name, used[name])};" for name in outputs)
        return f"void main() {{ gl_Position = vec4(0.0); {zeros} fgl_main(); {sums} }}"
    if stage == GEOMETRY:
        return f"{capture}void fgl_emit() {{ fgl_capture(); {sums} EmitVertex(); }}"
    return f"{capture}void main() {{ gl_Position = vec4(0.0); fgl_main(); fgl_capture(); {sums} }}"


def _units_by_stage(program: Program) -> dict[str, list[Unit]]:
    units: dict[str, list[Unit]] = {}
    for shader in program.shaders:
        if shader.unit is None:
            raise LinkError(f"error: {STAGES[shader.type]} shader {shader.name} has not been compiled without errors\n")
        units.setdefault(shader.unit.stage, []).append(shader.unit)
    for stage, members in units.items():
        members.sort(key=lambda unit: not unit.has_main)
        if not members[0].has_main:
            raise LinkError(f"error: {stage} shader lacks `main'\n")
    if GEOMETRY in units and VERTEX not in units:
        raise LinkError("error: a geometry shader needs a vertex shader\n")
    return units


def _either_spelling(bindings: Mapping[str, Any]) -> dict[str, Any]:
    return {prefix + name: value for name, value in bindings.items() for prefix in ("", MOVED)}


def _attribute_bindings(program: Program, executable: Executable) -> dict[str, int]:
    """Built-in attributes take the last locations, so that the user's get the ones that a driver would give them."""
    units = executable.units.get(VERTEX, [])
    taken = {location for unit in units for location in unit.locations}
    for name, first in program.attribute_bindings.items():
        taken.update(range(first, first + max([unit.widths.get(name, 0) for unit in units], default=0)))
    free = [location for location in range(limits.MAX_VERTEX_ATTRIBS) if location not in taken]
    bindings, used = _either_spelling(program.attribute_bindings), all_used(units)
    for name in legacy.ATTRIBUTES:
        if name in used and free:
            bindings[renamed(name)] = free.pop(0 if name == "gl_Vertex" and free[0] == 0 else -1)
    return bindings


class _Reader:
    """Fills an executable from a native program."""

    def __init__(self, native: Native, name: int, executable: Executable) -> None:
        self.native, self.name, self.executable = native, name, executable
        self.text = ctypes.create_string_buffer(_NAME_LENGTH)

    def fact(self, pname: int) -> int:
        return self.native.integer(self.name, pname, getter="glGetProgramiv")

    def active(self, kind: str, count: int) -> Iterator[tuple[int, str, int, int]]:
        length, type = ctypes.c_int(), ctypes.c_uint()
        for index in range(self.fact(count)):
            ask = getattr(self.native, f"glGet{kind}")
            ask(self.name, index, _NAME_LENGTH, None, ctypes.byref(length), ctypes.byref(type), self.text)
            if type.value not in DATA_TYPES:
                name = users_spelling(self.text.value.decode())
                raise LinkError(f"error: `{name}' has a type of OpenGL 4, which fixedgl cannot give a value\n")
            yield index, self.text.value.decode(), type.value, length.value

    def attributes(self) -> None:
        for _, name, type, length in self.active("ActiveAttrib", gl.GL_ACTIVE_ATTRIBUTES):
            location = self.native.glGetAttribLocation(self.name, name.encode())
            self.executable.attributes.append(Attribute(users_spelling(name), name, type, length, location))
            if not (own := users_spelling(name)).startswith("gl_"):
                stem, columns = own.removesuffix("[0]"), DATA_TYPES[type].columns
                elements = {f"{stem}[{index}]": location + index * columns for index in range(length) if stem != own}
                self.executable.attribute_locations |= {stem: location, **elements}

    def uniforms(self) -> None:
        elements, hidden = [], []
        for index, name, type, length in self.active("ActiveUniform", gl.GL_ACTIVE_UNIFORMS):
            one = ctypes.byref(ctypes.c_uint(index))
            layout = {
                key: self.native.integer(self.name, 1, one, key, getter="glGetActiveUniformsiv") for key in _LAYOUT
            }
            uniform = Uniform(users_spelling(name), name, type, length, layout)
            spelt = [name, *(f"{name.removesuffix('[0]')}[{element}]" for element in range(1, length))]
            locations = [self.native.glGetUniformLocation(self.name, text.encode()) for text in spelt]
            if uniform.name.startswith(("gl_", PREFIX)) and not name.startswith(MOVED):
                hidden += locations * (locations[0] >= 0)
                if not uniform.name.startswith("gl_") or uniform.name == legacy.DEPTH_TEXTURE_MODE:
                    continue
            elif locations[0] >= 0:
                uniform.data = b"".join(self.value(location, uniform) for location in locations)
                elements += [(location, uniform, element) for element, location in enumerate(locations)]
                self.executable.settable += [] if uniform.kind.target else [uniform]
            self.executable.uniforms.append(uniform)
        # Built-ins have no locations. Only from GLSL 4.30 on may the user's have been chosen in the text.
        chosen = any(
            unit.version >= 430 or unit.directives for units in self.executable.units.values() for unit in units
        )
        for location, uniform, element in elements:
            location -= 0 if chosen else sum(other < location for other in hidden)
            self.executable.elements[location] = uniform, element
            stem = uniform.name.removesuffix("[0]")
            if stem != uniform.name:
                self.executable.locations[f"{stem}[{element}]"] = location
            if not element:
                uniform.location = self.executable.locations[stem] = location

    def value(self, location: int, uniform: Uniform) -> bytes:
        """What its initialiser gave it."""
        room = ctypes.create_string_buffer(64)
        getattr(self.native, _GETTERS[uniform.kind.code])(self.name, location, room)
        return room.raw[: 4 * uniform.kind.components]

    def blocks(self) -> None:
        for index in range(self.fact(gl.GL_ACTIVE_UNIFORM_BLOCKS)):
            self.native.glGetActiveUniformBlockName(self.name, index, _NAME_LENGTH, None, self.text)
            ask = partial(self.native.integer, self.name, index, getter="glGetActiveUniformBlockiv")
            name = self.text.value.decode()
            self.executable.blocks.append(Block(users_spelling(name), name, {key: ask(key) for key in _BLOCK_FACTS}))

    def outputs(self) -> None:
        for name in (name for unit in self.executable.units.get(FRAGMENT, []) for name in unit.outputs):
            color = self.native.glGetFragDataLocation(self.name, name.encode())
            if color >= 0:
                self.executable.outputs[name] = color, self.native.glGetFragDataIndex(self.name, name.encode())


def _link(native: Native, program: Program) -> tuple[Executable, str]:
    executable = Executable(_units_by_stage(program))
    units = executable.units
    executable.used = all_used(unit for members in units.values() for unit in members)
    capture, captured = capturing(executable, program.captured)
    if captured and VERTEX not in units:
        raise LinkError("error: transform feedback needs a vertex shader\n")
    closings = {stage: _keeping_alive(executable, stage, capture) for stage in units}
    sources = [source for stage in units for source in stage_sources(executable, stage, closings[stage])]
    for stage, body in (VERTEX, "gl_Position = vec4(0.0);"), (FRAGMENT, ""):
        if stage not in units:
            sources.append(Source(stage, f"#version 330 core\nvoid main() {{ {body} }}\n"))
    attributes, outputs = _attribute_bindings(program, executable), _either_spelling(program.output_bindings)
    name, log = link_sources(native, sources, attributes, outputs, captured, program.capture_mode)
    try:
        reader = _Reader(native, name, executable)
        for read in reader.attributes, reader.uniforms, reader.blocks, reader.outputs:
            read()
        found = reader.active("TransformFeedbackVarying", gl.GL_TRANSFORM_FEEDBACK_VARYINGS)
        executable.captured = [Varying(program.captured[index], type, length) for index, _, type, length in found]
        executable.capture_mode = program.capture_mode
        executable.geometry = {pname: reader.fact(pname) for pname in _GEOMETRY_FACTS if GEOMETRY in units}
    finally:
        native.glDeleteProgram(name)
    return executable, log


def link_program(native: Native, program: Program) -> None:
    try:
        program.executable, program.log = _link(native, program)
    except LinkError as error:
        program.executable, program.log = None, str(error)
