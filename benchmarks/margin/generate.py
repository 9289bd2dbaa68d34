"""Writes a made-up MBSD book: generate.py example|benchmark FOLDER [TRADES]. The same NumPy always writes the same files."""
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.tseries.holiday import USFederalHolidayCalendar

AS_OF = "2026-06-30"
TENORS = {"6 Mo": 0.5, "2 Yr": 2, "5 Yr": 5, "10 Yr": 10, "30 Yr": 30}
OPTION_SHARE, BROKERED_SHARE = 0.02, 0.3


def yields(rng: np.random.Generator, days: int) -> pd.DataFrame:
    """A level and a slope that revert to their means, with calm and stormy spells, in the Treasury's layout."""
    dates = pd.bdate_range(end=AS_OF, periods=2 * days)
    dates = dates.difference(USFederalHolidayCalendar().holidays(dates[0], dates[-1]))[-days:]
    years = np.array(list(TENORS.values()))
    slope_loading = (1 - np.exp(-years / 3)) / (years / 3)
    level, slope, storm, curves = 4.2, -1.0, 0.0, []
    for _ in dates:
        storm = 0.985 * storm + 0.06 * rng.standard_normal()
        level += 0.002 * (4.2 - level) + 0.036 * np.exp(storm) * rng.standard_t(6)
        slope += 0.003 * (-1.0 - slope) + 0.03 * np.exp(storm) * rng.standard_normal()
        curves.append(level + slope * slope_loading + 0.008 * rng.standard_normal(len(years)))
    return pd.DataFrame(np.round(curves, 2), index=pd.Index(dates.strftime("%m/%d/%Y"), name="Date"), columns=list(TENORS))[::-1]


def securities(rng: np.random.Generator, names: list[str]) -> pd.DataFrame:
    table = pd.DataFrame({"security": names, "price": np.round(rng.uniform(92, 106, len(names)), 3)})
    for tenor, most in (("6m", 0.2), ("2y", 1.2), ("5y", 2.0), ("10y", 2.6), ("30y", 1.2)):
        table[f"krd_{tenor}"] = np.round(rng.uniform(most / 4, most, len(names)), 3)
    table["convexity"] = np.round(rng.uniform(-300, -50, len(names)), 1)
    return table


def trades(
    rng: np.random.Generator, count: int, held: pd.DataFrame, dealers: list[str], brokers: list[str], option_share: float,
) -> pd.DataFrame:
    buyer = rng.integers(len(dealers), size=count)
    seller = (buyer + rng.integers(1, len(dealers), size=count)) % len(dealers)
    security = rng.integers(len(held), size=count)
    near_market = np.round(held.price.to_numpy()[security] + rng.normal(0, 0.4, count), 4)
    is_option, is_brokered = rng.random(count) < option_share, rng.random(count) < BROKERED_SHARE
    expiries = (pd.Timestamp(AS_OF) + pd.to_timedelta(np.arange(-5, 90), "D")).strftime("%Y-%m-%d")

    def status() -> NDArray[np.str_]:
        return np.where(is_brokered, rng.choice(["compared", "uncompared", "dk"], count, p=[0.8, 0.15, 0.05]), "compared")

    return pd.DataFrame({
        "trade": [f"T{number:0{len(str(count))}}" for number in range(1, count + 1)],
        "buyer": np.array(dealers)[buyer],
        "seller": np.array(dealers)[seller],
        "broker": np.where(is_brokered, rng.choice(brokers, count), ""),
        "security": held.security.to_numpy()[security],
        "type": np.where(is_option, rng.choice(["call", "put"], count), "outright"),
        "par": rng.integers(1, 200, count) * 250_000,
        "price": np.where(is_option, np.nan, near_market),
        "strike": np.where(is_option, near_market, np.nan),
        "expiry": np.where(is_option, rng.choice(expiries, count), ""),
        "buyer_status": status(),
        "seller_status": status(),
    })


def write(kind: str, folder: Path, count: int = 1_000_000) -> None:
    rng = np.random.default_rng(2007)
    folder.mkdir(parents=True, exist_ok=True)
    if kind == "example":
        days = 3_600
        held = securities(rng, [f"TBA{term}-{coupon}" for term in (15, 30) for coupon in ("4.0", "4.5", "5.0", "5.5")])
        book = trades(rng, 60, held, ["ALDER", "BIRCH", "DOGWOOD", "CEDAR"], ["HAZEL"], option_share=0.1)
        # An import needs both dates. No option expires before this trade date.
        book = book.assign(trade_date="2026-06-24", settlement_date=book.expiry.where(book.type != "outright", "2026-07-14"))
    else:
        days = 2_600
        held = securities(rng, [f"MBS{number:06}" for number in range(5_000)])
        book = trades(rng, count, held, [f"D{n:03}" for n in range(490)], [f"B{n:02}" for n in range(10)], OPTION_SHARE)
    yields(rng, days).to_csv(folder / "yields.csv", float_format="%.2f")
    held.to_csv(folder / "securities.csv", index=False)
    book.to_csv(folder / "trades.csv", index=False)


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4) or sys.argv[1] not in ("example", "benchmark"):
        sys.exit(__doc__)
    write(sys.argv[1], Path(sys.argv[2]), *map(int, sys.argv[3:]))
