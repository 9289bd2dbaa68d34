# Every member and figure here is fictional.
title: "A larger crisis: 40 members, a CCLF Event, two rounds and a withdrawal"
tables:
  members: members.csv
  required-deposits: required-deposits.csv
  liquidity-needs: liquidity-needs.csv
payOnTime: true
steps:
  - at: 2026-09-01 09:00
    SetCapitalRequirement: {quarterEnd: 2026-06-30, amount: 240000000}
  - at: 2026-09-01 09:15
    DepositCash: {division: GSD, member: KESTREL, amount: 650000000}
  - at: 2026-09-01 09:15
    DepositCash: {division: MBSD, member: KESTREL, amount: 300000000}
  - at: 2026-09-10 09:00
    ScheduleCclfResets: {firstReset: 2026-09-10}

  # The largest member fails. Closing out its positions loses more than one round of GSD's members can take.
  - at: 2026-09-14 09:30
    CeaseToAct: {event: kestrel-default, member: KESTREL, divisions: [GSD, MBSD]}

  # FICC must still pay for what was on its way to KESTREL. Members finance it until the securities are sold.
  - at: 2026-09-14 11:00
    DeclareCclfEvent:
      event: kestrel-default
      rate: 3.75
      deliveries:
        - {member: ALDER, security: UST-2031, class: Treasury, par: 18000000000, amount: 17820000000}
        - {member: CAIRN, security: UMBS-5.0, class: MortgageBacked, par: 3000000000, amount: 2940000000}
  - at: 2026-09-15 10:00
    RecordLiquidatingTrade: {event: kestrel-default, security: UST-2031, par: 18000000000, settlementDate: 2026-09-16}
  - at: 2026-09-15 14:00
    RecordLiquidatingTrade: {event: kestrel-default, security: UMBS-5.0, par: 3000000000, settlementDate: 2026-09-18}

  - at: 2026-09-16 11:00
    DetermineLoss:
      event: kestrel-default
      losses:
        - division: GSD
          amount: 7850000000
          offMarket: [{member: QUINCE, amount: 18500000}]
          bilateral:
            - {member: ALDER, result: -4100000000}
            - {member: CAIRN, result: -3500000000}
            - {member: AVOCET, result: -145000000}
            - {member: BURDOCK, result: -62000000}
            - {member: WHIMBREL, result: 12000000}
        - {division: MBSD, amount: 735000000}

  # One member withdraws in time, and so is in no later round. Another is a minute late.
  - at: 2026-09-22 14:30
    WithdrawFromLossAllocation: {division: GSD, member: DUNLIN, effectiveDate: 2026-10-15}
  - at: 2026-09-23 17:01
    WithdrawFromLossAllocation: {division: GSD, member: HAZEL, effectiveDate: 2026-10-15}

  - at: 2026-11-17 10:00
    RecordRecovery: {event: kestrel-default, division: GSD, amount: 910000000, costs: 10000000}
until: 2026-11-17
expect:
  - CclfDeliverySettled: {member: ALDER, amount: 17820000000}
  - CclfRepurchased: {member: CAIRN, purchasePrice: 2940000000, priceDifferential: 1225000}
  - CclfEventEnded: {event: kestrel-default}
  - Refused: {command: WithdrawFromLossAllocation, member: HAZEL}
