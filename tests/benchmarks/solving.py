"""The solvers beside their peers, and how the whole work grows with the input."""

import tempfile
from itertools import count, cycle
from pathlib import Path

import numpy as np
import tomlkit

from statics.document.evaluation import evaluate
from statics.document.files.reading import parse
from statics.kinds import KINDS
from statics.kinds.truss.construction.cremona import cremona
from statics.schema.fields import Context
from statics.schema.model import validate
from tests.benchmarks.timing import side_by_side

_CROSS = [(50, -10), (50, 10), (10, 10)]
_BEAM_ROUNDS = 200


def _axle(number):
    loads = [{"at": f"{6 * (index + 0.5) / number} m", "force": f"{1 + index % 7} kN"} for index in range(number)]
    return {"kind": "axle", "name": "a", "length": "6 m", "bearings": ["0 m", "6 m"], "loads": loads}


def _section(corners):
    return {"kind": "section", "name": "s", "unit": "mm", "parts": [{"polygon": corners}]}


def _solved(table):
    """From the document's text values on, so that nothing is kept from one run to the next."""
    kind = KINDS[table["kind"]]
    return kind.solve(validate(kind.problem, table, Context())).values


def _pycba():
    """Reactions, moments and deflections on both sides, from numbers that have been read."""
    from pycba import BeamAnalysis

    table = {**_axle(10), "stiffness": "1e6 N*m^2"}
    kind = KINDS["axle"]
    loads = [[1, 2, 1000.0 * (1 + index % 7), 0.6 * (index + 0.5), 0] for index in range(10)]

    def theirs():
        beam = BeamAnalysis([6.0], 1e6, [-1, 0, -1, 0], loads)
        beam.analyze()
        return beam.beam_results

    found = _solved(table)
    np.testing.assert_allclose(theirs().R, found["reactions"])
    np.testing.assert_allclose(theirs().results.M.max(), found["moment_max"], rtol=0.01)
    np.testing.assert_allclose(np.abs(theirs().results.D).max(), abs(found["deflection_max"]), rtol=0.01)
    problems = iter([validate(kind.problem, table, Context()) for _ in range(_BEAM_ROUNDS + 1)])
    works = [lambda: kind.solve(next(problems)), theirs, lambda: _solved(table)]
    ours, peer, read = side_by_side(works, _BEAM_ROUNDS)
    return "solve_vs_pycba", peer / ours, f"{peer:.2f} ms over {ours:.2f} ms; {read:.2f} ms with reading the units"


def _sectionproperties():
    """From the corners on both sides."""
    import shapely
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry

    points = [complex(*corner) * 1j**turn for turn in range(4) for corner in _CROSS]
    corners = [[round(point.real), round(point.imag)] for point in points]

    def theirs(largest_element):
        section = Section(Geometry(shapely.Polygon(corners)).create_mesh(mesh_sizes=[largest_element]))
        section.calculate_geometric_properties()
        return section.get_ic()[0] * 1e-12

    table = _section(corners)
    usual = shapely.Polygon(corners).area / 100
    np.testing.assert_allclose(theirs(usual), _solved(table)["second_moments"][0])
    ours, peer, coarsest = side_by_side([lambda: _solved(table), lambda: theirs(usual), lambda: theirs(0)], 30)
    detail = f"{peer:.1f} ms over {ours:.2f} ms; on its coarsest mesh it takes {coarsest:.1f} ms"
    return "section_vs_sectionproperties", peer / ours, detail


def _warren(joints):
    """A zigzag of joints, with a load on each upper one between the supports. It has 2 × joints − 3 bars."""
    return {
        "kind": "truss",
        "name": "t",
        "unit": "m",
        "joints": {f"j{index}": [index, 3 * (index % 2)] for index in range(joints)},
        "bars": [f"j{index}-j{index + step}" for step in (1, 2) for index in range(joints - step)],
        "supports": [{"joint": "j0"}, {"joint": f"j{joints - 1}", "roller": "90 deg"}],
        "loads": [{"joint": f"j{index}", "force": "10 kN"} for index in range(1, joints - 1, 2)],
    }


def _peers_diagrams(frame):
    """Its outer forces are loose edges, and the loads are the ones whose forces are given."""
    from compas_ags.diagrams import ForceDiagram, FormDiagram, FormGraph

    def line(start, end):
        return [start.real, start.imag, 0.0], [end.real, end.imag, 0.0]

    points = frame.points
    lines = [line(points[first], points[second]) for first, second in frame.bars]
    lines += [line(points[load.joint], points[load.joint] + 1j) for load in frame.loads]
    lines += [line(points[0], points[0] - 1), line(points[0], points[0] - 1j), line(points[-1], points[-1] + 1j)]
    form = FormDiagram.from_graph(FormGraph.from_lines(lines))
    vertices = {complex(*form.vertex_attributes(vertex, "xy")): vertex for vertex in form.vertices()}
    edges = {frozenset(edge): edge for edge in form.edges()}
    for load in frame.loads:
        at = points[load.joint]
        form.edge_force(edges[frozenset((vertices[at], vertices[at + 1j]))], -abs(load.force))
    first_bar = edges[frozenset(vertices[points[joint]] for joint in frame.bars[0])]
    return form, ForceDiagram.from_formdiagram(form), vertices, first_bar


def _compas_ags():
    """From a moved joint to the new force diagram. Both sides keep their spaces, and we check that ours still hold."""
    from compas_ags.ags import force_update_from_form, form_update_q_from_qind

    frame = validate(KINDS["truss"].problem, _warren(100), Context("m")).frame
    form, force, vertices, first_bar = _peers_diagrams(frame)
    moved = 2
    heights = [cycle([-0.1, -0.2, -0.3]) for _ in range(2)]

    def ours():
        points = list(frame.points)
        points[moved] += 1j * next(heights[0])
        return cremona(frame._replace(points=points)).forces[0]

    def theirs():
        form.vertex_attribute(vertices[frame.points[moved]], "y", next(heights[1]))
        form_update_q_from_qind(form)
        force_update_from_form(force, form)
        return form.edge_attribute(first_bar, "f")

    np.testing.assert_allclose(ours(), theirs())
    own, peer = side_by_side([ours, theirs], 30)
    return "truss_vs_compas_ags", peer / own, f"{peer:.1f} ms over {own:.2f} ms, for {len(frame.bars)} bars"


def _outline(corners):
    angles = np.linspace(0, 2 * np.pi, corners, endpoint=False)
    points = (80 + 12 * np.cos(7 * angles)) * np.exp(1j * angles)
    return _section(np.round([points.real, points.imag], 4).T.tolist())


def _engine(rows, folder):
    angles = np.arange(rows) * 720 / rows
    pressures = 1 + 45 * np.exp(-(((angles - 372) / 28) ** 2))
    text = "angle,p [bar]\n" + "".join(f"{a:.3f},{p:.4f}\n" for a, p in zip(angles, pressures, strict=True))
    (folder / f"{rows}.csv").write_text(text)
    cylinder = {"bore": "90 mm", "mass": "1 kg", "trace": {"file": f"{rows}.csv"}}
    return {
        "kind": "crank",
        "name": "c",
        "speed": "1500 rpm",
        "stroke": "100 mm",
        "rod": "180 mm",
        "cylinders": [cylinder],
    }


def _growth():
    """From the file's bytes to the finished drawing. A new title and a touched table leave nothing to reuse."""

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        ratios = {}

        def whole(table):
            text = tomlkit.dumps({"format": 1, "sheet": [table]})
            titles = count()

            def run():
                content = f'title = "{next(titles)}"\n{text}'.encode()
                for file in folder.iterdir():
                    file.touch()
                return evaluate(parse(content, folder=folder), 0).drawing

            return run

        for what, make, size in (
            ("loads", _axle, 20),
            ("corners", _outline, 500),
            ("rows", lambda rows: _engine(rows, folder), 7200),
            ("bars", _warren, 50),
        ):
            small, large = side_by_side([whole(make(size)), whole(make(10 * size))], 3)
            ratios[what] = large / small
    return "growth_at_10x", max(ratios.values()), ", ".join(f"{what} {ratio:.1f}" for what, ratio in ratios.items())


def measure():
    return [_pycba(), _sectionproperties(), _compas_ags(), _growth()]
