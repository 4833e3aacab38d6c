"""Synthetic inputs, the same every time. Each function replaces the folder that it is given."""

import itertools
import random
import shutil
from datetime import date, timedelta

ZONES = ("NP15", "SP15", "ZP26")
TRUSTS = ("emissions", "startup")
HOURS = range(1, 25)
RECEIPTS_IN_FILE = 500_000

RESOURCES = "id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax"
DISPATCH = "date,hour,interval,resource,mwh,bid_price,mw"
RECEIPTS = "id,date,book,sc,amount"


class InputFolder:
    """A folder of CSV tables that begins with its SCs, and the seeded numbers that fill them."""

    def __init__(self, folder, sc_count):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        self.folder = folder
        self.row_count = 0
        self.random = random.Random(2001)
        self.scs = [f"SC{number:04}" for number in range(sc_count)]
        self.table("coordinators", "id,name", ((sc, f"Coordinator {sc}") for sc in self.scs))

    def table(self, name, header, rows):
        with open(self.folder / f"{name}.csv", "w") as file:
            print(header, file=file)
            for row in rows:
                file.write(",".join(map(str, row)) + "\n")
                self.row_count += 1

    def between(self, least, most, decimals):
        return f"{self.random.uniform(least, most):.{decimals}f}"

    def units(self, for_each_sc):
        sc_of_unit = {f"{sc}-{number}": sc for sc in self.scs for number in range(for_each_sc)}
        rows = (
            (unit, f"Unit {unit}", sc, f"Owner {sc}", zone, "generator,gas,yes,yes,20,400")
            for (unit, sc), zone in zip(sc_of_unit.items(), itertools.cycle(ZONES))
        )
        self.table("resources", RESOURCES, rows)
        return list(sc_of_unit)


def market(folder, scale, days=31):
    """January 2003 for 100 SCs with eight units each. Gives the number of rows.

    One accepted bid in a hundred is above the maximum bid level.
    """
    inputs = InputFolder(folder, 100 * scale)
    between = inputs.between
    units = inputs.units(8)
    hours = [f"{date(2003, 1, day)},{hour}" for day in range(1, days + 1) for hour in HOURS]
    intervals = list(itertools.product(hours, range(1, 7)))

    def dispatch():
        for interval in intervals:
            for rank, unit in enumerate(inputs.random.sample(units, 50 * scale)):
                mwh = between(1, 25, 3)
                is_above_maximum = rank > 0 and inputs.random.random() < 0.01
                price = between(251, 400, 2) if is_above_maximum else between(20, 130, 2)
                yield *interval, unit, mwh, price, between(20, 400, 1)

    demand = ((sc, hour, between(20, 500, 3)) for hour in hours for sc in inputs.scs)
    deviations = (
        (*interval, sc, zone, between(-6, 3, 3)) for interval in intervals for sc in inputs.scs for zone in ZONES
    )
    inputs.table("gas-prices", "date,price", [("2003-01-01", "4.90")])
    inputs.table("demand", "sc,date,hour,mwh", demand)
    inputs.table("dispatch", DISPATCH, dispatch())
    inputs.table("deviations", "date,hour,interval,sc,zone,mwh", deviations)
    return inputs.row_count


def receipts(folder, count):
    """Receipts over ten years, and so as many journal entries."""
    inputs = InputFolder(folder, 100)

    def receipt(serial):
        day = date(2002, 1, 1) + timedelta(serial * 3650 // count)
        trust = inputs.random.choice(TRUSTS)
        sc = inputs.random.choice(inputs.scs)
        return f"R{serial:08}", day, trust, sc, inputs.between(1, 90_000, 2)

    for first in range(0, count, RECEIPTS_IN_FILE):
        serials = range(first, min(first + RECEIPTS_IN_FILE, count))
        inputs.table(f"receipts-{first:08}", RECEIPTS, map(receipt, serials))


def trusts(folder, years):
    """Both trusts for 100 SCs, with daily demand, a receipt from each SC and 20 claims a month. Gives the last day."""
    inputs = InputFolder(folder, 100)
    between = inputs.between
    claimants = inputs.units(1)[:20]
    month_count = 12 * years

    def month(index):
        return date(2002 + index // 12, index % 12 + 1, 1)

    def claim(index, unit):
        submitted = verified = month(index + 1)
        cost = between(9000, 11_000, 2)
        return f"E-{index}-{unit}", unit, f"{month(index):%Y-%m}", submitted, verified, cost, 1, 1, f"AQ-{index}"

    day_count = (month(month_count) - month(0)).days
    days = [month(0) + timedelta(day) for day in range(day_count)]
    forecast = (
        (trust, f"{month(index):%Y-%m}", 200_000, 0, 18_000_000)
        for trust in TRUSTS
        for index in range(month_count + 12)
    )
    demand = ((sc, day, between(5000, 7000, 3)) for day in days for sc in inputs.scs)
    paid = (
        (f"R-{trust}-{index}-{sc}", month(index + 3), trust, sc, between(1800, 2100, 2))
        for index in range(month_count - 3)
        for trust in TRUSTS
        for sc in inputs.scs
    )
    claims = (claim(index, unit) for index in range(month_count - 1) for unit in claimants)
    claim_header = "id,unit,month,submitted,verified,district_cost,dispatched_mwh,total_mwh,evidence"
    inputs.table("forecast", "trust,month,cost,interest,demand_mwh", forecast)
    inputs.table("demand", "sc,date,mwh", demand)
    inputs.table("receipts", RECEIPTS, paid)
    inputs.table("emissions-claims", claim_header, claims)
    return days[-1]


def bids(folder, unit_count):
    """90 days in which each unit is accepted in half the hours, then a day of ten-step bids. Gives that day.

    Four units in five burn gas, and one in ten withholds.
    """
    inputs = InputFolder(folder, 1)
    between = inputs.between
    bid_day = date(2002, 11, 5)
    earlier_days = [bid_day - timedelta(back) for back in range(90, 0, -1)]
    units = range(1, unit_count + 1)

    def burns_gas(unit):
        return unit % 5 != 0

    def resource(unit):
        fuel = "gas" if burns_gas(unit) else "hydro"
        return f"U{unit}", "Unit", inputs.scs[0], "Owner", ZONES[unit % 3], "generator", fuel, "yes,yes,0,100"

    def bid_step(hour, unit, step):
        withholds = unit % 10 == 0
        least = (200 if withholds else 30) + 4 * step
        return bid_day, hour, f"U{unit}", step * 10, step * 10 + 10, between(least, least + 3, 2)

    heat_rates = ((f"U{unit}", point) for unit in filter(burns_gas, units) for point in ("50,11000", "100,10500"))
    gas_prices = ((day, between(3, 5, 2)) for day in [*earlier_days, bid_day])
    dispatch = (
        (day, hour, 1, f"U{unit}", 5, between(30, 60, 2), between(1, 100, 0))
        for day, hour, unit in itertools.product(earlier_days, HOURS, units)
        if inputs.random.random() < 0.5
    )
    requirements = ((bid_day, hour, ZONES[0], unit_count * 95) for hour in HOURS)
    steps = (bid_step(hour, unit, step) for hour in HOURS for unit in units for step in range(10))
    inputs.table("resources", RESOURCES, map(resource, units))
    inputs.table("heat-rates", "unit,mw,heat_rate", heat_rates)
    inputs.table("gas-prices", "date,price", gas_prices)
    inputs.table("dispatch", DISPATCH, dispatch)
    inputs.table("requirements", "date,hour,zone,mw", requirements)
    inputs.table("bids", "date,hour,resource,from_mw,to_mw,price", steps)
    return bid_day
