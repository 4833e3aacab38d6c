"""Synthetic inputs, the same every time. Each function replaces the folder that it is given."""
import itertools
import random
import shutil
from datetime import date, timedelta

ZONES = ("NP15", "SP15", "ZP26")


class Office:
    def __init__(self, folder, scs):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        self.folder, self.rows, self.random = folder, 0, random.Random(2001)
        self.scs = [f"SC{number:04}" for number in range(scs)]
        self.table("coordinators", "id,name", ((sc, f"Coordinator {sc}") for sc in self.scs))

    def table(self, name, header, rows):
        with open(self.folder / f"{name}.csv", "w") as file:
            print(header, file=file)
            for row in rows:
                file.write(",".join(map(str, row)) + "\n")
                self.rows += 1

    def between(self, least, most, decimals):
        return f"{self.random.uniform(least, most):.{decimals}f}"

    def units(self, each):
        units = {f"{sc}-{number}": sc for sc in self.scs for number in range(each)}
        self.table("resources", "id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax", (
            (unit, f"Unit {unit}", sc, f"Owner {sc}", zone, "generator,gas,yes,yes,20,400") for (unit, sc), zone in zip(units.items(), itertools.cycle(ZONES))))
        return list(units)


def market(folder, scale):
    """January 2003 for 100 SCs with eight units each. One accepted bid in a hundred is above the maximum bid level."""
    office = Office(folder, 100 * scale)
    units, between = office.units(8), office.between
    hours = [f"{date(2003, 1, day)},{hour}" for day in range(1, 32) for hour in range(1, 25)]
    intervals = list(itertools.product(hours, range(1, 7)))
    office.table("gas-prices", "date,price", [("2003-01-01", "4.90")])
    office.table("demand", "sc,date,hour,mwh", ((sc, hour, between(20, 500, 3)) for hour in hours for sc in office.scs))
    office.table("dispatch", "date,hour,interval,resource,mwh,bid_price,mw", (
        (*when, unit, between(1, 25, 3), between(251, 400, 2) if rank and office.random.random() < 0.01 else between(20, 130, 2), between(20, 400, 1))
        for when in intervals for rank, unit in enumerate(office.random.sample(units, 50 * scale))))
    office.table("deviations", "date,hour,interval,sc,zone,mwh", ((*when, sc, zone, between(-6, 3, 3)) for when in intervals for sc in office.scs for zone in ZONES))
    return office.rows


def receipts(folder, scale):
    """500,000 receipts over ten years, and so as many journal entries."""
    office, count = Office(folder, 100), 500_000 * scale
    for first in range(0, count, 500_000):
        office.table(f"receipts-{first:08}", "id,date,book,sc,amount", (
            (f"R{serial:08}", date(2002, 1, 1) + timedelta(serial * 3650 // count), office.random.choice(("emissions", "startup")), office.random.choice(office.scs), office.between(1, 90_000, 2))
            for serial in range(first, first + 500_000)))
    return count


def trusts(folder, years):
    """Both trusts for 100 SCs, with daily demand, a receipt from each SC and 20 claims a month. Gives the last day."""
    office = Office(folder, 100)
    units, between = office.units(1)[:20], office.between
    month = lambda index: date(2002 + index // 12, index % 12 + 1, 1)
    months, books = range(12 * years), ("emissions", "startup")
    office.table("forecast", "trust,month,cost,interest,demand_mwh", ((book, f"{month(index):%Y-%m}", 200_000, 0, 18_000_000) for book in books for index in range(12 * years + 12)))
    office.table("demand", "sc,date,mwh", ((sc, month(0) + timedelta(day), between(5000, 7000, 3)) for day in range((month(12 * years) - month(0)).days) for sc in office.scs))
    office.table("receipts", "id,date,book,sc,amount", ((f"R-{book}-{index}-{sc}", month(index + 3), book, sc, between(1800, 2100, 2)) for index in months[:-3] for book in books for sc in office.scs))
    office.table("emissions-claims", "id,unit,month,submitted,verified,district_cost,dispatched_mwh,total_mwh,evidence", (
        (f"E-{index}-{unit}", unit, f"{month(index):%Y-%m}", month(index + 1), month(index + 1), between(9000, 11_000, 2), 1, 1, f"AQ-{index}") for index in months[:-1] for unit in units))
    return month(12 * years) - timedelta(1)


def bids(folder, count):
    """90 days in which each unit is accepted in half the hours, then a day of ten-step bids. Four in five burn gas, and one in ten withholds. Gives that day."""
    office, day = Office(folder, 1), date(2002, 11, 5)
    units, between, hours = range(1, count + 1), office.between, range(1, 25)
    earlier = [day - timedelta(back) for back in range(90, 0, -1)]
    office.table("resources", "id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax", (
        (f"U{unit}", "Unit", office.scs[0], "Owner", ZONES[unit % 3], "generator", "gas" if unit % 5 else "hydro", "yes,yes,0,100") for unit in units))
    office.table("heat-rates", "unit,mw,heat_rate", ((f"U{unit}", point) for unit in units if unit % 5 for point in ("50,11000", "100,10500")))
    office.table("gas-prices", "date,price", ((each, between(3, 5, 2)) for each in [*earlier, day]))
    office.table("dispatch", "date,hour,interval,resource,mwh,bid_price,mw", (
        (each, hour, 1, f"U{unit}", 5, between(30, 60, 2), between(1, 100, 0)) for each in earlier for hour in hours for unit in units if office.random.random() < 0.5))
    office.table("requirements", "date,hour,zone,mw", ((day, hour, ZONES[0], count * 95) for hour in hours))
    office.table("bids", "date,hour,resource,from_mw,to_mw,price", (
        (day, hour, f"U{unit}", step * 10, step * 10 + 10, between(least := (30 if unit % 10 else 200) + 4 * step, least + 3, 2)) for hour in hours for unit in units for step in range(10)))
    return day
