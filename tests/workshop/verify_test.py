"""`verify` and `refine` as a user meets them, with real solvers and with broken ones."""
import os
import shutil
import signal
import subprocess
import time
import unittest

from support import Workspace

STUDY = """model: linear_induction_motor
variables: {motor_width: [30 mm, 60 mm]}
objectives: [maximize: thrust, minimize: mass]
search: {evaluations: 30, front_size: 6}
"""


class Verify(Workspace):
    def run_study(self):
        (self.folder / "study.yaml").write_text(STUDY)
        self.fluxfront("run", "study.yaml", "--out", "run")

    def path_with(self, **scripts):
        """An environment whose PATH has only fluxfront and these shell scripts."""
        tools = self.folder / "bin"
        shutil.rmtree(tools, ignore_errors=True)
        tools.mkdir()
        (tools / "fluxfront").symlink_to(shutil.which("fluxfront"))
        for name, text in scripts.items():
            (tools / name).write_text(f"#!/bin/sh\n{text}\n")
            (tools / name).chmod(0o755)
        return os.environ | {"PATH": str(tools)}

    def test_two_meshes_give_the_error_and_the_tolerance_decides(self):
        words = ["verify", "linear_induction_motor"]
        (point,) = self.json(*words, "--keep", "kept", "--tolerance=20%")["designs"]
        thrust = point["outputs"]["thrust"]
        self.assertAlmostEqual(thrust["error"], thrust["model"] / thrust["field"] - 1)
        self.assertTrue(0 < thrust["field_error"] < 0.1)
        subprocess.run(["gmsh", "-parse_and_exit", *self.folder.glob("kept/nominal-fine/*.msh")],
                       check=True, capture_output=True)
        strict = self.fluxfront(*words, "--coarse", "--tolerance=0.001%", status=1)
        self.assertIn("Off by more than 0.001 %: thrust", strict.stdout)

    def test_a_run_keeps_its_solves_and_ranks_find_the_same(self):
        self.run_study()
        shutil.copytree(self.folder / "run", self.folder / "copy")
        words = ["--coarse", "--tolerance=50%"]
        first = self.json("verify", "run", *words)
        self.assertEqual(len(first["designs"]), 3)
        self.assertEqual(self.json("verify", "run", *words), first)
        self.fluxfront("export", "run", "--to", "sheet.html")
        self.assertIn("By finite elements it", (self.folder / "sheet.html").read_text())

        next((self.folder / "run/verification").iterdir()).write_text("{")
        self.assertIn("on 1 mesh\n", self.fluxfront("verify", "run", *words).stderr)

        launcher = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--mca", "pml", "ob1",
                    "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo", "-n", "2"]
        shared = self.json("verify", "copy", *words, "--threads=1", launcher=launcher)
        self.assertEqual(shared["verdicts"], first["verdicts"])
        # GetDP starts an MPI of its own.
        self.fluxfront("verify", "plate_wheel", *words, launcher=launcher)

    def test_a_refined_run_is_an_ordinary_one_that_says_so(self):
        self.run_study()
        self.assertIn("--solves", self.fluxfront("refine", "run", "--solves=1", status=2).stderr)
        summary = self.json("refine", "run", "--solves=6", "--coarse", "--out", "better",
                            status=(0, 1))
        self.assertIn("rms_error", summary["corrected"])
        self.assertIn("corrected by", self.fluxfront("show", "better").stderr)
        self.fluxfront("baseline", "save", "better")
        self.fluxfront("baseline", "check")

    def test_a_broken_solver_is_a_failure_and_never_a_number(self):
        for scripts, message in [
            ({}, "apt-get install gmsh getdp"),
            ({"gmsh": "true"}, "getdp is not on PATH"),
            ({"gmsh": "echo 'Error   : no volume'"}, "gmsh failed: no volume"),
            ({"gmsh": "true", "getdp": "echo RESULT converged 1 heat -nan"}, "place of a number"),
            ({"gmsh": "true", "getdp": "echo RESULT converged 0 heat 5"}, "did not converge"),
            ({"gmsh": "true", "getdp": "true"}, "without a result"),
            ({"gmsh": "true", "getdp": "kill -9 $$"}, "signal 9"),
        ]:
            done = self.fluxfront("verify", "eddy_current_retarder", "--json", status=3,
                                  env=self.path_with(**scripts))
            self.assertIn(message, done.stderr)
            self.assertNotIn('"torque"', done.stdout)

    def test_an_interruption_ends_the_solver(self):
        mark = self.folder / "solver"
        env = self.path_with(gmsh=f"echo $$ > {mark}; exec {shutil.which('sleep')} 100")
        with subprocess.Popen(["fluxfront", "verify", "eddy_current_retarder", "--coarse"], env=env,
                              stderr=subprocess.DEVNULL) as process:
            while process.poll() is None and not (mark.exists() and mark.read_text()):
                time.sleep(0.02)
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(), 130)
        self.assertRaises(ProcessLookupError, os.kill, int(mark.read_text()), 0)

    def test_bad_requests_are_refused(self):
        (self.folder / "formulas.yaml").write_text("formulas: {a: 1}\n")
        for words, message in [
            (["formulas.yaml"], "no finite-element formulation"),
            (["plate_wheel", "--all"], "Only a run has a front"),
            (["plate_wheel", "--tolerance=5"], "like 2%"),
            (["plate_wheel", "--point=cruise"], "cruise"),
            (["plate_wheel", "--keep=formulas.yaml"], "cannot be a folder"),
        ]:
            self.assertIn(message, self.fluxfront("verify", *words, status=2).stderr)


if __name__ == "__main__":
    unittest.main()
