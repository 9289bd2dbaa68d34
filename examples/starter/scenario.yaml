# A scenario to start from. Every member and figure is fictional. Play it with: backstop drill scenario.yaml
title: One default, shared by three members
tables:                          # loaded before the first step; paths are relative to this file
  members: members.csv
  required-deposits: required-deposits.csv
payOnTime: true                  # members pay their notices on the due date
steps:                           # in order of New York time; backstop send --help names every command
  - at: 2026-02-27 09:00
    SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 100000000}
  - at: 2026-02-27 09:15
    DepositCash: {division: GSD, member: ASPEN, amount: 200000000}
  - at: 2026-03-02 10:00
    CeaseToAct: {event: aspen-default, member: ASPEN, divisions: [GSD]}

  # ASPEN's deposit bears $200 million, the Corporation $50 million, and the other members the rest.
  - at: 2026-03-04 11:00
    DetermineLoss: {event: aspen-default, losses: [{division: GSD, amount: 650000000}]}
until: 2026-03-31
expect:                          # the drill fails without these notices; change them with the figures, or remove them
  - CorporateContributionApplied: {division: GSD, amount: 50000000}
  - LossAllocationNotice: {member: BIRCH, amount: 200000000}
  - LossAllocationNotice: {member: CEDAR, amount: 120000000}
  - LossAllocationNotice: {member: DOGWOOD, amount: 80000000}
