"""The narrow LUVOIR-A design under a control loop."""

import numpy as np

from tests.helpers import close
from tests.support.loops import add_loop, import_rates


def test_noise_tolerances_and_residuals(cli, db, reference, expected):
    answers = expected["luvoir-a-narrow"]["loop"]
    cli("design", "add", "d", reference / "luvoir-a-narrow/design.toml")
    cli("matrix", "build", "m", "--design", "d")
    import_rates(db, "drift", np.full(120, 0.5))
    star = {"photons": answers["photons"]}

    def residual(sensor, **control):
        add_loop(db, "l", {"type": sensor}, star, exposure="10 s", **control)
        return cli("cov", "residual", "r", "--of", "drift", "--loop", "l", "--matrix", "m")

    for sensor in ("zernike", "ideal"):
        close(residual(sensor)["noise"] * 10 * answers["photons"], answers[f"noise_trace_{sensor}"], 1e-5)
    controllers = {
        "batch": {},
        "integrator_gain_0.3": {"type": "integrator", "gain": 0.3},
        "kalman": {"type": "kalman"},
    }
    for name, control in controllers.items():
        close(residual("zernike", **control)["excess"], answers["excess_for_0.5_at_10s"][name], 1e-5)
        run = cli("evaluate", "--matrix", "m", "--cov", "r")
        close(run["mean"] - run["floor"], answers["excess_for_0.5_at_10s"][name], 1e-5)

    add_loop(db, "l", {"type": "zernike"}, star, exposure="best")
    run = cli("allocate", "--matrix", "m", "--target", "1e-10", "--loop", "l")
    rates = [row["sigma"] for row in run["tolerances"]]
    close([run["exposure_s"], min(rates), max(rates)], list(answers["batch_allocation_1e-10"].values()), 1e-5)
    assert {row["unit"] for row in run["tolerances"]} == {"pm/sqrt(s)"}
