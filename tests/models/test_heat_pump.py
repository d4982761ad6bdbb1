import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import rcomp_lib as rc
from rcomp_lib.figures.heat_pumps import lecture_pump
from rcomp_lib.models.systems.heat_pump import frost_rate

KEYMARK = Path(__file__).parents[3] / "shared/data/measured/keymark_air_water_average.csv"
HOUSE = rc.House("6 kW")
TWO_BINS = (["-10 degC", "3 degC"], ["100 h", "1000 h"])


def celsius(*values):
    return rc.si(rc.quantity(values, "degC"))


def declared(heating=("4 kW", "6 kW"), cop=(2, 4), **more):
    return rc.DeclaredHeatPump(["-10 degC", "3 degC"], heating, cop, **more)


@pytest.mark.skipif(not KEYMARK.exists(), reason="the certificates are not here")
def test_scop_reproduces_the_keymark_certificates():
    errors, points = [], ("m7", "2", "7", "12", "biv", "TOL")
    for text in csv.DictReader(KEYMARK.read_text(encoding="utf-8").splitlines()):
        row = {key: float(text[key]) for key in list(text)[3:] if text[key]}
        pump = rc.DeclaredHeatPump(
            celsius(-7, 2, 7, 12, row["T_biv_C"], max(row["TOL_C"], -10)),
            [1e3 * row[f"Q_{point}_kW"] for point in points],
            [row[f"COP_{point}"] for point in points],
            cd=[row.get(f"Cd_{point}", 1) for point in points],
            bivalent=row["T_biv_C"] + 273.15,
            operating_limit=row["TOL_C"] + 273.15,
        )
        ours = rc.scop(pump, 1e3 * row["P_rated_kW"], row["P_TO_W"] + row["P_CK_W"])
        errors.append(abs(ours / row["SCOP"] - 1))
    assert len(errors) == 1112
    assert np.median(errors) < 0.002
    assert np.mean(np.array(errors) < 0.02) > 0.93


def test_the_average_season_gives_the_label_its_2066_hours():
    outdoors, time = rc.heating_bins()
    assert HOUSE.load(outdoors) @ time / 6000 / 3600 == pytest.approx(2066, abs=0.5)


def test_two_bins_agree_with_a_hand_calculation():
    season = rc.heating_season(declared(), HOUSE, TWO_BINS)
    # Cold: 4 kW at a COP of 2, and 2 kW of back-up. Mild: on half the time at 1.5 kW, else 0.15.
    assert rc.to(season.electricity, "kWh") == pytest.approx(100 * (2 + 2) + 1000 * 0.825)
    assert season.backup_share == pytest.approx(200 / 3600)
    assert season.peak_power == pytest.approx(4000)
    assert rc.to(season.bivalent, "degC") == pytest.approx(-10 + 13 * 2 / 5)


def test_bins_may_come_in_any_order_and_warm_ones_count_for_nothing():
    mixed = (["3 degC", "25 degC", "-10 degC"], ["1000 h", "500 h", "100 h"])
    one, other = (rc.heating_season(declared(), HOUSE, bins) for bins in (mixed, TWO_BINS))
    assert one.electricity == other.electricity


def test_a_large_lossless_machine_keeps_its_cop_and_a_stopped_one_is_a_heater():
    large = rc.heating_season(declared(("9 kW", "9 kW"), (3, 3), cd=1), HOUSE)
    assert (large.seasonal_cop, large.bivalent) == (pytest.approx(3), None)
    for pump in (declared(), lecture_pump()):
        stopped = rc.heating_season(replace(pump, operating_limit="20 degC"), HOUSE)
        assert (stopped.seasonal_cop, stopped.backup_share) == pytest.approx((1, 1))


def test_dry_heating_is_the_enthalpy_that_the_refrigerant_gives_up():
    pump = replace(lecture_pump(), humidity=0)
    full = pump.full_load("2 degC", "35 degC")
    op = rc.OperatingPoint("R410A", full.evaporating, full.condensing, "3 K")
    run = pump.compressor.performance(op)
    given_up = run.mass_flow * (run.discharge.enthalpy - op.liquid.enthalpy)
    assert full.heating == pytest.approx(given_up)
    assert full.power == pytest.approx(run.power + 80)


def test_frost_needs_freezing_fins_and_air_moister_than_they_are():
    outdoors, evaporating = celsius(12, 2, 2), celsius(3, -7, -7)
    rate = frost_rate(4000, outdoors, evaporating, np.array([1, 0.3, 1]))
    assert rate[:2].tolist() == [0, 0]
    # Saturated air holds 4.38 g/kg at 2 °C, and 2.70 g/kg over ice at the fins' -4 °C.
    assert rate[2] == pytest.approx(4000 * 1.68e-3 / (1006 * 6 + 2834 * 1.68), rel=0.01)


@pytest.mark.filterwarnings("ignore::rcomp_lib.EnvelopeWarning")
def test_the_measured_map_and_the_scroll_fitted_to_it_give_one_season():
    mild = (["-2 degC", "7 degC"], ["500 h", "900 h"])
    mapped = replace(lecture_pump(), compressor=rc.example_map("ornl-ZP21K5E"), heat_loss=0.1)
    one, other = (rc.heating_season(pump, HOUSE, mild) for pump in (mapped, lecture_pump()))
    assert one.seasonal_cop == pytest.approx(other.seasonal_cop, rel=0.02)


def test_a_hot_discharge_hands_the_whole_load_to_the_back_up():
    pump = replace(lecture_pump(), discharge_limit="130 degC")
    season = rc.heating_season(pump, rc.House("6 kW", "55 degC"), TWO_BINS)
    assert season.backup.tolist() == [6000, 0]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: rc.House(6), "Give a unit"),
        (lambda: rc.House("6 kW", 35), "has no unit"),
        (lambda: rc.House("6 kW", "18 degC"), "warmer than indoors"),
        (lambda: rc.House("6 kW", design_outdoors="18 degC"), "above design_outdoors"),
        (lambda: rc.House(["6 kW", "7 kW"]), "design_load takes single values"),
        (lambda: declared((4, 6)), "under 100 W"),
        (lambda: declared(cop=(2, 3, 4)), "one cop to each"),
        (lambda: declared(cop=(250, 400)), "not a percentage"),
        (lambda: declared(bivalent="-15 degC"), "already stopped"),
        (lambda: rc.DeclaredHeatPump("7 degC", "6 kW", 4), "two different temperatures"),
        (lambda: rc.scop(declared(bivalent="-7 degC"), "12 kW"), "its own design load"),
        (lambda: rc.heating_season(rc.residential_scroll(), HOUSE), "rc.HeatPump"),
        (lambda: rc.heating_season(declared(), "6 kW"), "rc.House"),
        (lambda: rc.heating_season(declared(), HOUSE, "mild"), '"warmer"'),
        (lambda: rc.heating_season(declared(), HOUSE, (["0 degC"], [900])), "Give a unit"),
        (lambda: rc.heating_season(declared(), HOUSE, ("20 degC", "9 h")), "needs no heat"),
        (lambda: replace(lecture_pump(), humidity=85), "fraction"),
        (lambda: rc.heating_season(lecture_pump(), rc.House("6 kW", "80 degC")), "critical"),
    ],
)
def test_impossible_input_is_told_what_to_mend(call, words):
    with pytest.raises(rc.InputError, match=words):
        call()
