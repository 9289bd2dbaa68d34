# One member's deposit, from before it joins until after it has left. The member, the securities and the prices are
# made up, and the haircuts are illustrative: they are not FICC's schedule.
title: One member's Clearing Fund deposit, from first to last
tables:
  members: members.csv
  required-deposits: required-deposits.csv
  haircuts: illustrative-haircuts.csv
  collateral: collateral.csv
steps:
  # The initial deposit: $51.66 million after haircuts, against $50 million.
  - at: 2026-03-02 10:00
    DepositCash: {division: GSD, member: HERON, amount: 6000000}
  - at: 2026-03-02 10:30
    PledgeSecurity: {division: GSD, member: HERON, security: UST-2034, par: 25000000}
  - at: 2026-03-02 10:30
    PledgeSecurity: {division: GSD, member: HERON, security: POOL-2055, par: 12000000}
  - at: 2026-03-03 11:00
    DepositLetterOfCredit: {division: GSD, member: HERON, letter: LC-1, issuer: EXAMPLE-BANK, amount: 10000000, expires: 2026-12-31}
  # Prices fall on 9 March, and the morning's review finds the deposit $858,000 short.
  - at: 2026-03-09 09:10
    DepositCash: {division: GSD, member: HERON, amount: 3000000}
  # After 14:15 a substitution is for an operator to decide.
  - at: 2026-03-11 14:30
    SubstituteCollateral:
      division: GSD
      member: HERON
      withdraw: [{security: POOL-2055, par: 12000000}]
      pledge: [{security: FHLB-2029, par: 11000000}]
  - at: 2026-03-11 14:40
    DecideFundMatter: {decision: 1, approve: true, by: collateral-desk}
  # The requirement falls on 16 March. The excess is $7.21 million, but $4.5 million of the cash must stay.
  - at: 2026-03-16 10:00
    RequestExcessReturn: {division: GSD, member: HERON, cash: 5000000}
  - at: 2026-03-16 10:15
    RequestExcessReturn: {division: GSD, member: HERON, cash: 4000000}
  - at: 2026-03-20 10:00
    GiveTerminationNotice: {division: GSD, member: HERON, desiredDate: 2026-04-01}
  - at: 2026-03-23 10:00
    AcceptTermination: {division: GSD, member: HERON}
until: 2026-07-02
expect:
  - DepositCalled: {call: 1, kind: Initial, amount: 50000000, inCashOrTreasuries: 20000000, inCash: 5000000, dueAt: "2026-03-03T17:00:00-05:00"}
  - DepositCallMet: {call: 1, late: false}
  - DepositCalled: {call: 2, kind: Daily, amount: 858000, inCash: 0, dueAt: "2026-03-09T09:30:00-04:00"}
  - DepositCallMet: {call: 2, late: false}
  - FundDecisionMade: {decision: 1, approved: true, by: collateral-desk}
  - CollateralSubstituted: {member: HERON, netWithdrawal: 0}
  - FundStatement: {date: 2026-03-16, required: 45000000, actualDeposit: 52210000, excess: 7210000, returnableCash: 4500000}
  - Refused: {command: RequestExcessReturn, reason: BelowCashMinimum}
  - ExcessReturned: {member: HERON, cash: 4000000}
  - DepositReturnScheduled: {countedFrom: 2026-04-01, cashAndSecuritiesOn: 2026-05-01, lettersOn: 2026-06-30}
  - DepositReturned: {cash: 5000000, issuedAt: "2026-05-01T08:00:00-04:00"}
  - DepositReturned: {cash: 0, letters: [LC-1], issuedAt: "2026-06-30T08:00:00-04:00"}
