"""Reads what `export` writes with other people's programs: Gmsh, ezdxf and an XML parser."""
import math
import re
import unittest
from collections import Counter
from xml.etree import ElementTree

import ezdxf
import ezdxf.path
import gmsh
from support import SOURCE, Workspace, settings

DESIGNS = [
    ("linear_induction_motor", {}),
    ("linear_induction_motor", {"topology": "double_sided", "pole_pairs": 1}),
    ("pm_linear_brake", {"pole_groups": 1, "section_groups": 3}),
    ("electrodynamic_wheel", {}),
    ("nested_loop_motor", {}),
    ("eddy_current_retarder", {}),
    ("plate_brake", {}),
    ("plate_wheel", {}),
]


def area(polyline):
    points = list(ezdxf.path.make_path(polyline).flattening(1e-4))
    return abs(sum(a.x * b.y - b.x * a.y for a, b in zip(points, points[1:]))) / 2


class Export(Workspace):
    def solids(self, name):
        """The volume in m^3 of each solid of a STEP file, by its name."""
        gmsh.initialize(readConfigFiles=False)
        try:
            gmsh.option.setNumber("General.Terminal", 0)
            gmsh.model.occ.importShapes(str(self.folder / name))
            gmsh.model.occ.synchronize()
            found = [(gmsh.model.getEntityName(*solid).split("/")[-1],
                      gmsh.model.occ.getMass(*solid) * 1e-9) for solid in gmsh.model.getEntities(3)]
        finally:
            gmsh.finalize()
        self.assertEqual(len(found), len(dict(found)), "two solids have one name")
        return dict(found)

    def test_the_solids_weigh_what_the_model_says(self):
        for model, values in DESIGNS:
            with self.subTest(model):
                stocks = self.json("export", model, *settings(values), "--to", "a.step")["stocks"]
                volumes = self.solids("a.step")
                self.assertEqual(Counter(list(volumes)),
                                 Counter(name for stock in stocks for name in stock["solids"]))
                self.assertGreater(min(volumes.values()), 0)
                mass = sum(volumes[name] * stock["density"] * stock["fill"]
                           for stock in stocks if stock["in_mass"] for name in stock["solids"])
                wanted = self.json("eval", model, *settings(values))["outputs"]["mass"]
                self.assertAlmostEqual(mass / wanted, 1, delta=1e-6)

    def test_sections_are_closed_outlines_on_declared_layers(self):
        for model, values in DESIGNS:
            with self.subTest(model):
                self.fluxfront("export", model, *settings(values), "--to", "a.dxf")
                drawing = ezdxf.readfile(self.folder / "a.dxf")
                self.assertFalse(drawing.audit().has_errors)
                self.assertEqual(drawing.header["$INSUNITS"], 4)
                self.assertGreater(len(drawing.modelspace()), 3)
                for outline in drawing.modelspace():
                    self.assertTrue(outline.is_closed)
                    self.assertIn(outline.dxf.layer, drawing.layers)
                    self.assertGreater(area(outline), 1e-3)

    def areas(self, *words):
        self.fluxfront("export", *words, "--to", "a.dxf")
        found = {}
        for outline in ezdxf.readfile(self.folder / "a.dxf").modelspace():
            found.setdefault(outline.dxf.layer, []).append(area(outline))
        return found

    def test_sections_are_in_true_millimetres(self):
        outer, bore = self.areas("eddy_current_retarder", "--section", 1)["stator"]
        self.assertAlmostEqual((outer - bore) / (math.pi * (191**2 - 166**2)), 1, delta=1e-3)
        for strip in self.areas("eddy_current_retarder", "--section", 2)["stator"]:
            self.assertAlmostEqual(strip, 25 * 180, delta=0.01)

    def test_a_lamination_is_one_outline_and_each_phase_has_a_layer(self):
        layers = self.areas("linear_induction_motor", "--section", 1)
        motor = self.json("eval", "linear_induction_motor")
        (lamination,) = layers["core"]
        self.assertAlmostEqual(
            lamination * 1e-6 * motor["inputs"]["motor_width"] * motor["inputs"]["iron_density"],
            motor["outputs"]["core_mass"], delta=1e-5)
        self.assertEqual(len({len(layers[f"coil_sides_{phase}"]) for phase in "ABC"}), 1)

    def test_the_drawing_gives_the_inputs_in_millimetres(self):
        for model, values in DESIGNS:
            with self.subTest(model):
                self.fluxfront("export", model, *settings(values), "--to", "a.svg")
                design = self.json("eval", model, *settings(values))
                known = design["inputs"] | design["outputs"]
                texts = ElementTree.parse(self.folder / "a.svg").iterfind(".//{*}text")
                shown = [match.groups() for text in texts
                         if (match := re.fullmatch(r"(\w+) ([\d.]+)", text.text))
                         and match[1] in known]
                self.assertGreaterEqual(len(shown), 5)
                for name, millimetres in shown:
                    self.assertAlmostEqual(float(millimetres), 1e3 * known[name], 1, name)

    def test_a_name_stays_text(self):
        study = self.folder / "<b>it's & more.yaml"
        study.write_text("model: plate_brake\nparameters: {magnet_material: n42}\n")
        for ending in ("html", "svg", "step"):
            self.fluxfront("export", study, "--to", f"a.{ending}")
        sheet = (self.folder / "a.html").read_text()
        self.assertIn("<h1>&lt;b&gt;it's &amp; more</h1>", sheet)
        for part in ("n42", "Magnet directions", "Not verified"):
            self.assertIn(part, sheet)
        self.assertEqual(ElementTree.parse(self.folder / "a.svg").findtext("{*}title"), study.stem)
        self.assertGreater(len(self.solids("a.step")), 3)

    def test_what_cannot_be_exported_leaves_no_file(self):
        for words, status, message in [
            (["plate_brake", "--to", "a.pdf"], 2, "Use .step"),
            (["plate_brake", "--to", "no/a.svg"], 2, "no folder"),
            (["plate_brake", "--to", "a.dxf", "--section", 9], 2, "no section 9"),
            ([SOURCE / "examples/formulas/voice_coil.yaml", "--to", "a.svg"], 2, "its parts"),
            (["eddy_current_retarder", "--set=hub_thickness=0.3", "--to", "a.step"], 1, "hub"),
        ]:
            self.assertIn(message, self.fluxfront("export", *words, status=status).stderr)
        self.assertEqual(list(self.folder.iterdir()), [])


if __name__ == "__main__":
    unittest.main()
