"""The same margin in pandas and NumPy: baseline.py FOLDER AS_OF. It trusts its input, and gives no workings."""
import json
import sys
from typing import Any

import numpy as np
import pandas as pd

SCENARIOS, RANK, OPTIONS_AT_ONCE = 2500, 25, 64
folder, as_of = sys.argv[1:]

securities = pd.read_csv(f"{folder}/securities.csv", index_col="security")
tenors = [name for name in securities if name.startswith("krd_")]
curve = pd.read_csv(f"{folder}/yields.csv", index_col="Date")
curve.index = pd.to_datetime(curve.index, format="%m/%d/%Y")
curve.columns = ["krd_" + name.replace(" Mo", "m").replace(" Yr", "y") for name in curve]
curve = curve.dropna(how="all").sort_index()
moves = (curve[curve.index <= as_of].diff(3) / 100).iloc[-SCENARIOS:]
factors = np.vstack([moves[tenors].to_numpy().T, moves.krd_10y.to_numpy() ** 2 / 2])
sensitivities = np.column_stack([-securities[tenors].to_numpy(), securities.convexity])
prices = securities.price.to_numpy()

labels = ["buyer", "seller", "broker", "security", "type", "expiry", "buyer_status", "seller_status"]
numbers: dict[str, Any] = {"par": np.int64, "price": np.float64, "strike": np.float64}
trades = pd.read_csv(f"{folder}/trades.csv", usecols=[*labels, *numbers], dtype={**dict.fromkeys(labels, "category"), **numbers})
accounts = trades.buyer.cat.categories.union(trades.seller.cat.categories).union(trades.broker.cat.categories)


def codes(column: str, index: pd.Index) -> Any:
    return trades[column].cat.set_categories(index).cat.codes.to_numpy().astype(np.intp)


def equals(column: str, value: str) -> Any:
    return (trades[column] == value).to_numpy()


security, broker = codes("security", securities.index), codes("broker", accounts)
par, strike = trades.par.to_numpy(), trades.strike.to_numpy()
is_option = ~equals("type", "outright")
direction = np.where(equals("type", "put"), -1.0, 1.0)
is_live = ~trades.expiry.isin([day for day in trades.expiry.cat.categories if day < as_of]).to_numpy()
market = prices[security]
per_100 = np.where(is_option, np.maximum(direction * (market - strike), 0), market - trades.price.to_numpy())
profit_cents = np.rint(par * per_100)

count = len(accounts)
marks, net, options = np.zeros(count), np.zeros(count * len(prices)), []
for side, other, sign in (("buyer", "seller", 1), ("seller", "buyer", -1)):
    is_dk = equals(f"{side}_status", "dk")
    holder = np.where(is_dk, broker, codes(side, accounts))
    holds = is_live & (~is_dk | equals(f"{other}_status", "compared"))
    mark = np.where(equals(f"{side}_status", "uncompared"), np.minimum(sign * profit_cents, 0), sign * profit_cents)
    marks += np.bincount(holder[holds], mark[holds], count) / 100
    rows = holds & ~is_option
    net += np.bincount(holder[rows] * len(prices) + security[rows], sign * par[rows], len(net))
    rows = np.flatnonzero(holds & is_option)
    options.append((rows, holder[rows], sign * par[rows] / 100))

values = net.reshape(count, -1) * prices / 100
losses = -(values @ sensitivities) @ factors

# Options do not collapse. They are revalued an account at a time, in blocks that stay in the cache.
rows, holder, hundreds = (np.concatenate(each) for each in zip(*options))
gross = np.abs(values).sum(axis=1) + np.bincount(holder, np.abs(hundreds) * market[rows], count)
slopes = (direction * market)[rows, None] * sensitivities[security[rows]]
weights = np.column_stack([slopes, direction[rows] * (market[rows] - strike[rows])])
factors_and_one = np.vstack([factors, np.ones(SCENARIOS)])
losses += np.bincount(holder, hundreds * per_100[rows], count)[:, None]
by_account = np.split(np.argsort(holder, kind="stable"), np.cumsum(np.bincount(holder, minlength=count))[:-1])
for account, own in enumerate(by_account):
    for start in range(0, len(own), OPTIONS_AT_ONCE):
        block = own[start:start + OPTIONS_AT_ONCE]
        intrinsic = weights[block] @ factors_and_one
        losses[account] -= hundreds[block] @ np.maximum(intrinsic, 0, out=intrinsic)

value_at_risk = np.maximum(np.partition(losses, -RANK, axis=1)[:, -RANK], 0).round(2)
minimum = np.maximum(100_000, gross / 1000).round(2)
required = np.maximum(minimum, value_at_risk - marks)
for account, *figures in zip(accounts, marks, value_at_risk, minimum, required):
    names = ("markToMarket", "valueAtRisk", "minimumCharge", "required")
    print(json.dumps({"account": account, **{name: f"{figure:.2f}" for name, figure in zip(names, figures)}}))
