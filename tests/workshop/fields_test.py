"""One real solve for each device, on the coarse mesh, against an independent reference."""
import json
import unittest

from support import SOURCE, Workspace, settings

COARSE_TOLERANCE = 0.05
CASES = {
    "linear_induction_motor": ("lim_real_default", "thrust rail_loss phase_voltage"),
    "pm_linear_brake": ("finite_reference", "braking_force emf_constant phase_inductance"),
    "electrodynamic_wheel": ("edw_table1_fem_3000rpm", "lift guidance_force loss"),
    "nested_loop_motor": ("nested_loop_motor_default", "thrust loss"),
    "eddy_current_retarder": ("front_5109", "torque"),
    "plate_brake": ("plate_brake_no_overhang_slow", "drag lift stopping_distance"),
    "plate_wheel": ("plate_wheel_hover", "lift thrust loss"),
}


class Fields(Workspace):
    def test_each_device_meets_a_reference(self):
        for model, (name, outputs) in CASES.items():
            with self.subTest(model):
                cases = json.loads((SOURCE / f"tests/data/reference/{model}.json").read_text())
                (case,) = [case for case in cases if case["id"] == name]
                (point,) = self.json("verify", model, *settings(case["set"]), "--coarse",
                                     status=(0, 1))["designs"]
                for output in outputs.split():
                    ratio = point["outputs"][output]["field"] / case["expect"][output]["value"]
                    self.assertAlmostEqual(ratio, 1, delta=COARSE_TOLERANCE, msg=output)


if __name__ == "__main__":
    unittest.main()
