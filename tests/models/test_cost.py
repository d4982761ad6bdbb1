import pytest

import rcomp_lib as rc


def test_a_bill_by_hand():
    bill = rc.annual_cost(["60 kW", "28 kW"], ["400 h", "5000 h"], "0.12 USD/kWh", "110 USD/kW")
    assert rc.to(bill.energy, "kWh") == pytest.approx(24_000 + 140_000)
    assert (bill.energy_cost, bill.demand_cost, bill.total) == pytest.approx((19_680, 6600, 26_280))
    assert "26280" in repr(bill.table("IP"))


@pytest.mark.parametrize("rate", [0, 1e-12, 0.08, 0.5, -0.02])
def test_present_worth_is_the_sum_of_its_years(rate):
    by_year = sum(1000 / (1 + rate) ** year for year in range(1, 16))
    assert rc.present_worth("1000 USD", rate, 15) == pytest.approx(by_year, rel=1e-9)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"hours": 3000}, "taken in seconds"),
        ({"hours": "9000 h"}, "more than a year"),
        ({"hours": ["1000 h", "2000 h"]}, "one running time"),
        ({"energy_price": 0.1}, "USD/kWh"),
        ({"demand_price": 120}, "USD/kW"),
        ({"demand_price": "120 USD/kWh"}, "price of power"),
        ({"peak_power": "30 kW"}, "below the running power"),
    ],
)
def test_a_bill_refuses_likely_slips(changes, message):
    good = {"power": "40 kW", "hours": "3000 h", "energy_price": "0.1 USD/kWh"}
    with pytest.raises(rc.InputError, match=message):
        rc.annual_cost(**good | changes)


@pytest.mark.parametrize(("rate", "years", "message"), [(8, 15, "8 %"), (0.08, 0, "above zero")])
def test_present_worth_refuses_likely_slips(rate, years, message):
    with pytest.raises(rc.InputError, match=message):
        rc.present_worth(1000, rate, years)


def test_a_short_time_with_a_unit_is_not_taken_for_bare_seconds():
    bill = rc.annual_cost("40 kW", rc.quantity(2, "h"), "0.1 USD/kWh")
    assert bill.total == pytest.approx(8)
