# Every member and figure here is fictional. Most days have no row, which is a need of zero.
title: A year of NSCC's Supplemental Liquidity Deposits
tables:
  members: members.csv
  nscc-needs: nscc-needs.csv
  nscc-resources: nscc-resources.csv
  commitments: commitments.csv
payOnTime: {except: [DUNLIN]}
steps:
  - at: 2025-05-08 10:00
    SetCreditFacility: {effectiveDate: 2025-07-08, maturityDate: 2026-07-07}

  # DUNLIN pays only part of its first tranche, and is debited for the rest.
  - at: 2025-07-16 15:00
    PaySupplementalDeposit: {member: DUNLIN, amount: 600000000}
  - at: 2025-07-17 10:00
    DebitSupplementalDeposit: {member: DUNLIN}

  # ALDER's need jumps on a Regular day.
  - at: 2025-10-03 11:00
    MakeLiquidityCall: {date: 2025-10-03}

  - at: 2026-01-15 15:00
    PaySupplementalDeposit: {member: DUNLIN, amount: 850000000}

  # DUNLIN fails. Part of its deposit meets its own obligations, and the others take over its share.
  - at: 2026-02-10 10:00
    CeaseToAct: {event: dunlin-default, member: DUNLIN, divisions: [NSCC]}
  - at: 2026-02-12 10:00
    ApplySupplementalDeposit: {member: DUNLIN, amount: 750000000}

  # ALDER's need in March's options expiration is above that of earlier years.
  - at: 2026-03-20 11:00
    MakeLiquidityCall: {date: 2026-03-20}

  # CAIRN prefunds June's, which starts on a Thursday because of Juneteenth.
  - at: 2026-06-02 10:00
    DepositPrefund: {member: CAIRN, basis: SpecialPrefund, amount: 500000000}
  - at: 2026-07-06 09:00
    WithdrawSupplementalDeposit: {member: CAIRN, amount: 500000000}
until: 2026-08-03

expect:
  - CreditFacilitySet: {firstCalculationDate: 2025-05-09, secondCalculationDate: 2025-11-09, resetDate: 2026-01-08, returnOn: 2026-07-21}

  # The first tranche: $10 billion, less $4 billion of Required Deposits and $1 billion of other resources, shared 10 : 5 : 5.
  - SupplementalObligationEstimated: {member: ALDER, obligation: 2500000000, issuedAt: "2025-05-12T09:00:00-04:00"}
  - SupplementalObligationEstimated: {member: CAIRN, obligation: 1000000000}
  - SupplementalObligationEstimated: {member: CAIRNBANK, obligation: 250000000}
  - SupplementalObligationEstimated: {member: DUNLIN, obligation: 1250000000}
  - SupplementalLiquiditySized: {tranche: First, asOf: 2025-05-09, obligations: 5000000000, deposits: 2000000000}
  - SupplementalDepositDue: {basis: Regular, member: ALDER, amount: 500000000, dueOn: 2025-07-16, returnOn: 2026-07-21, issuedAt: "2025-07-09T09:00:00-04:00"}
  - SupplementalDepositDue: {basis: Regular, member: CAIRN, amount: 600000000, dueOn: 2025-07-16, returnOn: 2026-07-21, issuedAt: "2025-07-09T09:00:00-04:00"}
  - SupplementalDepositDue: {basis: Regular, member: CAIRNBANK, amount: 150000000, dueOn: 2025-07-16, returnOn: 2026-07-21, issuedAt: "2025-07-09T09:00:00-04:00"}
  - SupplementalDepositDue: {basis: Regular, member: DUNLIN, amount: 750000000, dueOn: 2025-07-16, returnOn: 2026-07-21, issuedAt: "2025-07-09T09:00:00-04:00"}
  - SupplementalDepositOverdue: {member: DUNLIN, amount: 150000000, dueOn: 2025-07-16}

  # The Regular call: $15 billion, against $10 billion of resources.
  - LiquidityCallAdvised: {basis: RegularCall, date: 2025-10-03, member: ALDER, amount: 5000000000}
  - SupplementalDepositDue: {basis: RegularCall, member: ALDER, amount: 5000000000, dueOn: 2025-10-07, returnOn: 2026-07-21}

  # The second tranche is shared 15 : 5 : 5. ALDER holds more than it now needs.
  - SupplementalLiquiditySized: {tranche: Second, asOf: 2025-11-09, obligations: 10000000000, deposits: 7000000000}
  - SupplementalDepositDue: {basis: Regular, member: CAIRN, amount: 680000000, dueOn: 2026-01-15, returnOn: 2026-07-21, issuedAt: "2025-11-10T09:00:00-05:00"}
  - SupplementalDepositDue: {basis: Regular, member: CAIRNBANK, amount: 170000000, dueOn: 2026-01-15, returnOn: 2026-07-21, issuedAt: "2025-11-10T09:00:00-05:00"}
  - SupplementalDepositDue: {basis: Regular, member: DUNLIN, amount: 850000000, dueOn: 2026-01-15, returnOn: 2026-07-21, issuedAt: "2025-11-10T09:00:00-05:00"}
  - SupplementalReturnScheduled: {member: ALDER, amount: 1700000000, returnOn: 2026-01-23}
  - SupplementalReturnScheduled: {member: ALDER, amount: 3800000000, returnOn: 2026-07-21}
  - SupplementalDepositReturned: {basis: Regular, member: ALDER, amount: 500000000, issuedAt: "2026-01-23T09:00:00-05:00"}
  - SupplementalDepositReturned: {basis: RegularCall, member: ALDER, amount: 1200000000, issuedAt: "2026-01-23T09:00:00-05:00"}

  # The interim calculation is shared 15 : 5. What was not applied of DUNLIN's deposit goes back with no deferral.
  - InterimCalculationScheduled: {decrease: 1600000000, calculationDate: 2026-02-13}
  - SupplementalDepositApplied: {member: DUNLIN, amount: 600000000}
  - SupplementalDepositApplied: {member: DUNLIN, amount: 150000000}
  - SupplementalLiquiditySized: {tranche: Interim, asOf: 2026-02-13, obligations: 10000000000, deposits: 7000000000}
  - SupplementalDepositDue: {basis: Regular, member: ALDER, amount: 1200000000, dueOn: 2026-02-24, returnOn: 2026-07-21, issuedAt: "2026-02-17T09:00:00-05:00"}
  - SupplementalDepositDue: {basis: Regular, member: CAIRN, amount: 320000000, dueOn: 2026-02-24, returnOn: 2026-07-21, issuedAt: "2026-02-17T09:00:00-05:00"}
  - SupplementalDepositDue: {basis: Regular, member: CAIRNBANK, amount: 80000000, dueOn: 2026-02-24, returnOn: 2026-07-21, issuedAt: "2026-02-17T09:00:00-05:00"}
  - SupplementalReturnScheduled: {member: DUNLIN, amount: 850000000, returnOn: 2026-03-02}
  - SupplementalDepositReturned: {basis: Regular, member: DUNLIN, amount: 850000000, issuedAt: "2026-03-02T09:00:00-05:00"}

  # Twelve options expirations. Only the quarterly ones need deposits.
  - ExpirationPeriodAnnounced: {calculationDate: 2025-07-11, dueOn: 2025-07-16, firstDay: 2025-07-18, lastDay: 2025-07-23, returnOn: 2025-08-01}
  - ExpirationPeriodAnnounced: {calculationDate: 2025-08-08, dueOn: 2025-08-13, firstDay: 2025-08-15, lastDay: 2025-08-20, returnOn: 2025-08-29}
  - ExpirationPeriodAnnounced: {calculationDate: 2025-09-12, dueOn: 2025-09-17, firstDay: 2025-09-19, lastDay: 2025-09-24, returnOn: 2025-10-03}
  - ExpirationPeriodAnnounced: {calculationDate: 2025-10-10, dueOn: 2025-10-15, firstDay: 2025-10-17, lastDay: 2025-10-22, returnOn: 2025-10-31}
  - ExpirationPeriodAnnounced: {calculationDate: 2025-11-14, dueOn: 2025-11-19, firstDay: 2025-11-21, lastDay: 2025-11-26, returnOn: 2025-12-08}
  - ExpirationPeriodAnnounced: {calculationDate: 2025-12-12, dueOn: 2025-12-17, firstDay: 2025-12-19, lastDay: 2025-12-24, returnOn: 2026-01-06}
  - ExpirationPeriodAnnounced: {calculationDate: 2026-01-09, dueOn: 2026-01-14, firstDay: 2026-01-16, lastDay: 2026-01-22, returnOn: 2026-02-02}
  - ExpirationPeriodAnnounced: {calculationDate: 2026-02-12, dueOn: 2026-02-18, firstDay: 2026-02-20, lastDay: 2026-02-25, returnOn: 2026-03-06}
  - ExpirationPeriodAnnounced: {calculationDate: 2026-03-13, dueOn: 2026-03-18, firstDay: 2026-03-20, lastDay: 2026-03-25, returnOn: 2026-04-06}
  - ExpirationPeriodAnnounced: {calculationDate: 2026-04-10, dueOn: 2026-04-15, firstDay: 2026-04-17, lastDay: 2026-04-22, returnOn: 2026-05-01}
  - ExpirationPeriodAnnounced: {calculationDate: 2026-05-08, dueOn: 2026-05-13, firstDay: 2026-05-15, lastDay: 2026-05-20, returnOn: 2026-06-01}
  - ExpirationPeriodAnnounced: {calculationDate: 2026-06-11, dueOn: 2026-06-16, firstDay: 2026-06-18, lastDay: 2026-06-24, returnOn: 2026-07-06}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2025-07-11, deposits: 0}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2025-08-08, deposits: 0}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2025-09-12, deposits: 3000000000}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2025-10-10, deposits: 0}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2025-11-14, deposits: 0}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2025-12-12, deposits: 2000000000}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2026-01-09, deposits: 0}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2026-02-12, deposits: 0}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2026-03-13, deposits: 1000000000}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2026-04-10, deposits: 0}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2026-05-08, deposits: 0}
  - SupplementalLiquiditySized: {basis: Special, asOf: 2026-06-11, deposits: 1000000000}
  - SupplementalDepositDue: {basis: Special, member: ALDER, amount: 2250000000, dueOn: 2025-09-17, returnOn: 2025-10-03, issuedAt: "2025-09-15T09:00:00-04:00"}
  - SupplementalDepositDue: {basis: Special, member: CAIRN, amount: 562500000, dueOn: 2025-09-17, returnOn: 2025-10-03, issuedAt: "2025-09-15T09:00:00-04:00"}
  - SupplementalDepositDue: {basis: Special, member: CAIRNBANK, amount: 187500000, dueOn: 2025-09-17, returnOn: 2025-10-03, issuedAt: "2025-09-15T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Special, member: ALDER, amount: 2250000000, issuedAt: "2025-10-03T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Special, member: CAIRN, amount: 562500000, issuedAt: "2025-10-03T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Special, member: CAIRNBANK, amount: 187500000, issuedAt: "2025-10-03T09:00:00-04:00"}
  - SupplementalDepositDue: {basis: Special, member: ALDER, amount: 2000000000, dueOn: 2025-12-17, returnOn: 2026-01-06, issuedAt: "2025-12-15T09:00:00-05:00"}
  - SupplementalDepositReturned: {basis: Special, member: ALDER, amount: 2000000000, issuedAt: "2026-01-06T09:00:00-05:00"}
  - SupplementalDepositDue: {basis: Special, member: ALDER, amount: 1000000000, dueOn: 2026-03-18, returnOn: 2026-04-06, issuedAt: "2026-03-16T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Special, member: ALDER, amount: 1000000000, issuedAt: "2026-04-06T09:00:00-04:00"}
  - SupplementalDepositDue: {basis: Special, member: ALDER, amount: 1000000000, dueOn: 2026-06-16, returnOn: 2026-07-06, issuedAt: "2026-06-12T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Special, member: ALDER, amount: 1000000000, issuedAt: "2026-07-06T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: SpecialPrefund, member: CAIRN, amount: 500000000, issuedAt: "2026-07-06T09:00:00-04:00"}

  # The Special call goes back 90 days after it was paid.
  - LiquidityCallAdvised: {basis: SpecialCall, date: 2026-03-20, member: ALDER, amount: 2000000000}
  - SupplementalDepositDue: {basis: SpecialCall, member: ALDER, amount: 2000000000, dueOn: 2026-03-24}
  - SupplementalDepositReturned: {basis: SpecialCall, member: ALDER, amount: 2000000000, issuedAt: "2026-06-22T09:00:00-04:00"}

  # The facility is not renewed, so all Regular deposits go back ten Business Days after it matures.
  - SupplementalDepositReturned: {basis: RegularCall, member: ALDER, amount: 3800000000, issuedAt: "2026-07-21T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Regular, member: ALDER, amount: 1200000000, issuedAt: "2026-07-21T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Regular, member: CAIRN, amount: 600000000, issuedAt: "2026-07-21T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Regular, member: CAIRN, amount: 680000000, issuedAt: "2026-07-21T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Regular, member: CAIRN, amount: 320000000, issuedAt: "2026-07-21T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Regular, member: CAIRNBANK, amount: 150000000, issuedAt: "2026-07-21T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Regular, member: CAIRNBANK, amount: 170000000, issuedAt: "2026-07-21T09:00:00-04:00"}
  - SupplementalDepositReturned: {basis: Regular, member: CAIRNBANK, amount: 80000000, issuedAt: "2026-07-21T09:00:00-04:00"}
