# The worked example in the SEC's 2018 notice of FICC's loss allocation rule. The notice gives the losses, the capital
# requirement and each Division's total of Average RFDs. The dates, members C and D, and each member's RFD are ours.
title: "The filing's example: two defaults in one Event Period"
tables:
  members: members.csv
  required-deposits: required-deposits.csv
payOnTime: true
steps:
  - at: 2026-02-20 09:00
    SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 98000000}
  - at: 2026-02-20 09:15
    DepositCash: {division: GSD, member: A, amount: 1000000000}
  - at: 2026-02-20 09:15
    DepositCash: {division: GSD, member: B, amount: 1500000000}
  - at: 2026-02-20 09:15
    DepositCash: {division: MBSD, member: A, amount: 500000000}
  - at: 2026-02-20 09:15
    DepositCash: {division: MBSD, member: B, amount: 700000000}

  # X retires on day 6. It was a member on day 1, so it still shares in B's default on day 8.
  - at: 2026-02-24 10:00
    GiveTerminationNotice: {division: GSD, member: X, desiredDate: 2026-03-09}
  - at: 2026-02-24 10:00
    GiveTerminationNotice: {division: MBSD, member: X, desiredDate: 2026-03-09}
  - at: 2026-02-25 10:00
    AcceptTermination: {division: GSD, member: X}
  - at: 2026-02-25 10:00
    AcceptTermination: {division: MBSD, member: X}

  # After the defaulter's deposit, each default loses $200 million in GSD and $150 million in MBSD.
  - at: 2026-03-02 10:00
    CeaseToAct: {event: A-default, member: A, divisions: [GSD, MBSD]}
  - at: 2026-03-02 15:00
    DetermineLoss: {event: A-default, losses: [{division: GSD, amount: 1200000000}, {division: MBSD, amount: 650000000}]}
  - at: 2026-03-11 10:00
    CeaseToAct: {event: B-default, member: B, divisions: [GSD, MBSD]}
  - at: 2026-03-11 15:00
    DetermineLoss: {event: B-default, losses: [{division: GSD, amount: 1700000000}, {division: MBSD, amount: 850000000}]}
until: 2026-03-13
expect:
  - CorporateContributionApplied: {division: GSD, amount: 32236842.11}
  - CorporateContributionApplied: {division: MBSD, amount: 16763157.89}
