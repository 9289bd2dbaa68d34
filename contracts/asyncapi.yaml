# Generated from the contracts by scripts/regenerate. Do not edit it.
asyncapi: "3.0.0"
info:
  title: Backstop
  description: "The commands that Backstop takes, and the outcomes and notices that it sends. A command is shown as plain JSON, which needs the AMQP property type to be its name; MassTransit's envelope is taken too. All that Backstop sends is in that envelope. On another book, that book's name replaces \"backstop\" in the exchanges. The examples show each message's shape, with made-up values. See docs/integrator/messaging.md."
  license: {name: Apache-2.0}
  version: "0.1.0"
defaultContentType: "application/json"
servers:
  broker:
    host: "127.0.0.1:5672"
    protocol: amqp
    protocolVersion: "0.9.1"
    description: "Docker Compose's broker. \"backstop accounts url NAME\" prints an account's address on any other."
    security: [{type: userPassword}]
channels:
  notices:
    address: "{type}.{division}.{member}"
    description: "Every notice. The stream backstop.notices.log keeps them all."
    parameters:
      type: {description: "The notice's name."}
      division: {description: "Its Division or \"-\"."}
      member: {description: "Its member or party, percent-encoded with any dot as %2E, or \"-\"."}
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.notices, type: topic, durable: true}}}
    messages:
      ApprovalGranted: {$ref: "#/components/messages/ApprovalGranted"}
      BacktestCompleted: {$ref: "#/components/messages/BacktestCompleted"}
      BillEstimated: {$ref: "#/components/messages/BillEstimated"}
      CapitalRequirementSet: {$ref: "#/components/messages/CapitalRequirementSet"}
      CashDeposited: {$ref: "#/components/messages/CashDeposited"}
      CclfAmountReviewed: {$ref: "#/components/messages/CclfAmountReviewed"}
      CclfAmountSet: {$ref: "#/components/messages/CclfAmountSet"}
      CclfAttestationOverdue: {$ref: "#/components/messages/CclfAttestationOverdue"}
      CclfAttestationRequested: {$ref: "#/components/messages/CclfAttestationRequested"}
      CclfAttested: {$ref: "#/components/messages/CclfAttested"}
      CclfBuyerDefaulted: {$ref: "#/components/messages/CclfBuyerDefaulted"}
      CclfCloseOutAllowed: {$ref: "#/components/messages/CclfCloseOutAllowed"}
      CclfDeliverySettled: {$ref: "#/components/messages/CclfDeliverySettled"}
      CclfEventDeclared: {$ref: "#/components/messages/CclfEventDeclared"}
      CclfEventEnded: {$ref: "#/components/messages/CclfEventEnded"}
      CclfFinancingIntended: {$ref: "#/components/messages/CclfFinancingIntended"}
      CclfFinancingRequired: {$ref: "#/components/messages/CclfFinancingRequired"}
      CclfFundingReport: {$ref: "#/components/messages/CclfFundingReport"}
      CclfIncreaseAdvised: {$ref: "#/components/messages/CclfIncreaseAdvised"}
      CclfIncreaseAnnounced: {$ref: "#/components/messages/CclfIncreaseAnnounced"}
      CclfReportsPaused: {$ref: "#/components/messages/CclfReportsPaused"}
      CclfRepurchased: {$ref: "#/components/messages/CclfRepurchased"}
      CclfResetScheduled: {$ref: "#/components/messages/CclfResetScheduled"}
      CclfReviewed: {$ref: "#/components/messages/CclfReviewed"}
      CclfScheduleSet: {$ref: "#/components/messages/CclfScheduleSet"}
      CclfShortfall: {$ref: "#/components/messages/CclfShortfall"}
      CclfSized: {$ref: "#/components/messages/CclfSized"}
      CclfTerminationNotice: {$ref: "#/components/messages/CclfTerminationNotice"}
      CclfTransactionClosedOut: {$ref: "#/components/messages/CclfTransactionClosedOut"}
      CclfTransactionOpened: {$ref: "#/components/messages/CclfTransactionOpened"}
      CeasedToAct: {$ref: "#/components/messages/CeasedToAct"}
      CloseOutReported: {$ref: "#/components/messages/CloseOutReported"}
      CloseOutRequired: {$ref: "#/components/messages/CloseOutRequired"}
      ClosureSet: {$ref: "#/components/messages/ClosureSet"}
      CollateralPriceMissing: {$ref: "#/components/messages/CollateralPriceMissing"}
      CollateralPriceStale: {$ref: "#/components/messages/CollateralPriceStale"}
      CollateralRefusalSet: {$ref: "#/components/messages/CollateralRefusalSet"}
      CollateralSubstituted: {$ref: "#/components/messages/CollateralSubstituted"}
      CorporateContributionApplied: {$ref: "#/components/messages/CorporateContributionApplied"}
      CorporateContributionReduced: {$ref: "#/components/messages/CorporateContributionReduced"}
      CorporationDefaultDeclared: {$ref: "#/components/messages/CorporationDefaultDeclared"}
      CreditFacilitySet: {$ref: "#/components/messages/CreditFacilitySet"}
      CrossPaymentReceived: {$ref: "#/components/messages/CrossPaymentReceived"}
      CrossPaymentReleased: {$ref: "#/components/messages/CrossPaymentReleased"}
      CrossPaymentRepaid: {$ref: "#/components/messages/CrossPaymentRepaid"}
      DefaulterDebtRecorded: {$ref: "#/components/messages/DefaulterDebtRecorded"}
      DefaulterHoldsSupplementalDeposit: {$ref: "#/components/messages/DefaulterHoldsSupplementalDeposit"}
      DefaultersDepositReleased: {$ref: "#/components/messages/DefaultersDepositReleased"}
      DepositApplied: {$ref: "#/components/messages/DepositApplied"}
      DepositCallMet: {$ref: "#/components/messages/DepositCallMet"}
      DepositCallMissed: {$ref: "#/components/messages/DepositCallMissed"}
      DepositCalled: {$ref: "#/components/messages/DepositCalled"}
      DepositDeadlineExtended: {$ref: "#/components/messages/DepositDeadlineExtended"}
      DepositFormSet: {$ref: "#/components/messages/DepositFormSet"}
      DepositReturnScheduled: {$ref: "#/components/messages/DepositReturnScheduled"}
      DepositReturnWaiting: {$ref: "#/components/messages/DepositReturnWaiting"}
      DepositReturned: {$ref: "#/components/messages/DepositReturned"}
      EventPeriodEnded: {$ref: "#/components/messages/EventPeriodEnded"}
      EventPeriodOpened: {$ref: "#/components/messages/EventPeriodOpened"}
      ExcessReturned: {$ref: "#/components/messages/ExcessReturned"}
      ExpirationPeriodAnnounced: {$ref: "#/components/messages/ExpirationPeriodAnnounced"}
      FundDebtCharged: {$ref: "#/components/messages/FundDebtCharged"}
      FundDebtPaid: {$ref: "#/components/messages/FundDebtPaid"}
      FundDecisionLapsed: {$ref: "#/components/messages/FundDecisionLapsed"}
      FundDecisionMade: {$ref: "#/components/messages/FundDecisionMade"}
      FundDecisionNeeded: {$ref: "#/components/messages/FundDecisionNeeded"}
      FundDecisionsListed: {$ref: "#/components/messages/FundDecisionsListed"}
      FundIncomeCredited: {$ref: "#/components/messages/FundIncomeCredited"}
      FundLossDeclared: {$ref: "#/components/messages/FundLossDeclared"}
      FundStatement: {$ref: "#/components/messages/FundStatement"}
      FundUseRepaid: {$ref: "#/components/messages/FundUseRepaid"}
      FundUsed: {$ref: "#/components/messages/FundUsed"}
      InterimCalculationScheduled: {$ref: "#/components/messages/InterimCalculationScheduled"}
      IntradayCallOrdered: {$ref: "#/components/messages/IntradayCallOrdered"}
      LetterOfCreditDeposited: {$ref: "#/components/messages/LetterOfCreditDeposited"}
      LiquidatingTradeRecorded: {$ref: "#/components/messages/LiquidatingTradeRecorded"}
      LiquidityCalculationFailed: {$ref: "#/components/messages/LiquidityCalculationFailed"}
      LiquidityCallAdvised: {$ref: "#/components/messages/LiquidityCallAdvised"}
      LossAllocationNotice: {$ref: "#/components/messages/LossAllocationNotice"}
      LossHeld: {$ref: "#/components/messages/LossHeld"}
      LossUnallocated: {$ref: "#/components/messages/LossUnallocated"}
      MarginAdjusted: {$ref: "#/components/messages/MarginAdjusted"}
      MarginCalculated: {$ref: "#/components/messages/MarginCalculated"}
      MarginImpactCalculated: {$ref: "#/components/messages/MarginImpactCalculated"}
      MarginModelSet: {$ref: "#/components/messages/MarginModelSet"}
      MarginNotCalculated: {$ref: "#/components/messages/MarginNotCalculated"}
      MarginRequirementSet: {$ref: "#/components/messages/MarginRequirementSet"}
      MemberFlagged: {$ref: "#/components/messages/MemberFlagged"}
      MemberReadmitted: {$ref: "#/components/messages/MemberReadmitted"}
      MembershipEnded: {$ref: "#/components/messages/MembershipEnded"}
      MessageReplayed: {$ref: "#/components/messages/MessageReplayed"}
      MessageSetAside: {$ref: "#/components/messages/MessageSetAside"}
      NetAmountDetermined: {$ref: "#/components/messages/NetAmountDetermined"}
      NextRoundScheduled: {$ref: "#/components/messages/NextRoundScheduled"}
      NonDefaultLossDeclared: {$ref: "#/components/messages/NonDefaultLossDeclared"}
      NothingToNet: {$ref: "#/components/messages/NothingToNet"}
      NoticeCancelled: {$ref: "#/components/messages/NoticeCancelled"}
      OpenCommitmentReport: {$ref: "#/components/messages/OpenCommitmentReport"}
      ParameterSet: {$ref: "#/components/messages/ParameterSet"}
      PaymentOverdue: {$ref: "#/components/messages/PaymentOverdue"}
      PaymentRecorded: {$ref: "#/components/messages/PaymentRecorded"}
      QualifyingResourcesSet: {$ref: "#/components/messages/QualifyingResourcesSet"}
      ReapplicationAllowed: {$ref: "#/components/messages/ReapplicationAllowed"}
      ReapplicationQuoted: {$ref: "#/components/messages/ReapplicationQuoted"}
      RecoveryCredited: {$ref: "#/components/messages/RecoveryCredited"}
      RecoveryRecorded: {$ref: "#/components/messages/RecoveryRecorded"}
      Refused: {$ref: "#/components/messages/Refused"}
      RepaymentDepositSet: {$ref: "#/components/messages/RepaymentDepositSet"}
      RoundOpened: {$ref: "#/components/messages/RoundOpened"}
      RulesCompared: {$ref: "#/components/messages/RulesCompared"}
      SecurityPledged: {$ref: "#/components/messages/SecurityPledged"}
      SupplementalBalanceChanged: {$ref: "#/components/messages/SupplementalBalanceChanged"}
      SupplementalDemandReduced: {$ref: "#/components/messages/SupplementalDemandReduced"}
      SupplementalDepositApplied: {$ref: "#/components/messages/SupplementalDepositApplied"}
      SupplementalDepositDue: {$ref: "#/components/messages/SupplementalDepositDue"}
      SupplementalDepositOverdue: {$ref: "#/components/messages/SupplementalDepositOverdue"}
      SupplementalDepositReceived: {$ref: "#/components/messages/SupplementalDepositReceived"}
      SupplementalDepositRequired: {$ref: "#/components/messages/SupplementalDepositRequired"}
      SupplementalDepositReturned: {$ref: "#/components/messages/SupplementalDepositReturned"}
      SupplementalEditionChosen: {$ref: "#/components/messages/SupplementalEditionChosen"}
      SupplementalLiquidityReport: {$ref: "#/components/messages/SupplementalLiquidityReport"}
      SupplementalLiquiditySized: {$ref: "#/components/messages/SupplementalLiquiditySized"}
      SupplementalObligationEstimated: {$ref: "#/components/messages/SupplementalObligationEstimated"}
      SupplementalReturnScheduled: {$ref: "#/components/messages/SupplementalReturnScheduled"}
      TableImported: {$ref: "#/components/messages/TableImported"}
      TerminationAccepted: {$ref: "#/components/messages/TerminationAccepted"}
      TerminationNoticeReceived: {$ref: "#/components/messages/TerminationNoticeReceived"}
      TerminationVoided: {$ref: "#/components/messages/TerminationVoided"}
      ThresholdFound: {$ref: "#/components/messages/ThresholdFound"}
      TradeUpdated: {$ref: "#/components/messages/TradeUpdated"}
      TradingDayClosed: {$ref: "#/components/messages/TradingDayClosed"}
      TradingDayIncomplete: {$ref: "#/components/messages/TradingDayIncomplete"}
      UnmatchedMarginReport: {$ref: "#/components/messages/UnmatchedMarginReport"}
      UnpaidChargedToDefault: {$ref: "#/components/messages/UnpaidChargedToDefault"}
      VoluntaryContributionMade: {$ref: "#/components/messages/VoluntaryContributionMade"}
      WatchListChanged: {$ref: "#/components/messages/WatchListChanged"}
      WatchListMeasureSet: {$ref: "#/components/messages/WatchListMeasureSet"}
      WaterfallApplied: {$ref: "#/components/messages/WaterfallApplied"}
      WindDownAnnounced: {$ref: "#/components/messages/WindDownAnnounced"}
      WithdrawalRecorded: {$ref: "#/components/messages/WithdrawalRecorded"}
      WithdrawalVoided: {$ref: "#/components/messages/WithdrawalVoided"}
      WithdrawalWindowClosed: {$ref: "#/components/messages/WithdrawalWindowClosed"}
  outcomes:
    description: "The queue that a command names in reply_to. It must be one that the broker named, or one of the account's own: backstop.client.ACCOUNT, with or without a dot and more, when user_id is ACCOUNT."
    bindings: {amqp: {is: queue, queue: {}}}
    messages: {CommandOutcome: {$ref: "#/components/messages/CommandOutcome"}}
  AcceptCclfAttestation:
    address: backstop.command.AcceptCclfAttestation
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.AcceptCclfAttestation, type: fanout, durable: true}
    messages: {AcceptCclfAttestation: {$ref: "#/components/messages/AcceptCclfAttestation"}}
  AcceptTermination:
    address: backstop.command.AcceptTermination
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.AcceptTermination, type: fanout, durable: true}}
    messages: {AcceptTermination: {$ref: "#/components/messages/AcceptTermination"}}
  AdjustMargin:
    address: backstop.command.AdjustMargin
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.AdjustMargin, type: fanout, durable: true}}
    messages: {AdjustMargin: {$ref: "#/components/messages/AdjustMargin"}}
  AnnounceWindDown:
    address: backstop.command.AnnounceWindDown
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.AnnounceWindDown, type: fanout, durable: true}}
    messages: {AnnounceWindDown: {$ref: "#/components/messages/AnnounceWindDown"}}
  ApplyDepositToDebt:
    address: backstop.command.ApplyDepositToDebt
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ApplyDepositToDebt, type: fanout, durable: true}}
    messages: {ApplyDepositToDebt: {$ref: "#/components/messages/ApplyDepositToDebt"}}
  ApplyDepositToOverdue:
    address: backstop.command.ApplyDepositToOverdue
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.ApplyDepositToOverdue, type: fanout, durable: true}
    messages: {ApplyDepositToOverdue: {$ref: "#/components/messages/ApplyDepositToOverdue"}}
  ApplySupplementalDeposit:
    address: backstop.command.ApplySupplementalDeposit
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.ApplySupplementalDeposit, type: fanout, durable: true}
    messages: {ApplySupplementalDeposit: {$ref: "#/components/messages/ApplySupplementalDeposit"}}
  AttestCclf:
    address: backstop.command.AttestCclf
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.AttestCclf, type: fanout, durable: true}}}
    messages: {AttestCclf: {$ref: "#/components/messages/AttestCclf"}}
  CallDepositIntraday:
    address: backstop.command.CallDepositIntraday
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.CallDepositIntraday, type: fanout, durable: true}}
    messages: {CallDepositIntraday: {$ref: "#/components/messages/CallDepositIntraday"}}
  CancelTrade:
    address: backstop.command.CancelTrade
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.CancelTrade, type: fanout, durable: true}}}
    messages: {CancelTrade: {$ref: "#/components/messages/CancelTrade"}}
  CeaseToAct:
    address: backstop.command.CeaseToAct
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.CeaseToAct, type: fanout, durable: true}}}
    messages: {CeaseToAct: {$ref: "#/components/messages/CeaseToAct"}}
  ChargeUnpaidToDefault:
    address: backstop.command.ChargeUnpaidToDefault
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.ChargeUnpaidToDefault, type: fanout, durable: true}
    messages: {ChargeUnpaidToDefault: {$ref: "#/components/messages/ChargeUnpaidToDefault"}}
  ChooseSupplementalEdition:
    address: backstop.command.ChooseSupplementalEdition
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.ChooseSupplementalEdition, type: fanout, durable: true}
    messages: {ChooseSupplementalEdition: {$ref: "#/components/messages/ChooseSupplementalEdition"}}
  CloseOutCclfTransaction:
    address: backstop.command.CloseOutCclfTransaction
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.CloseOutCclfTransaction, type: fanout, durable: true}
    messages: {CloseOutCclfTransaction: {$ref: "#/components/messages/CloseOutCclfTransaction"}}
  CloseTradingDay:
    address: backstop.command.CloseTradingDay
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.CloseTradingDay, type: fanout, durable: true}}
    messages: {CloseTradingDay: {$ref: "#/components/messages/CloseTradingDay"}}
  DebitSupplementalDeposit:
    address: backstop.command.DebitSupplementalDeposit
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.DebitSupplementalDeposit, type: fanout, durable: true}
    messages: {DebitSupplementalDeposit: {$ref: "#/components/messages/DebitSupplementalDeposit"}}
  DecideFundMatter:
    address: backstop.command.DecideFundMatter
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.DecideFundMatter, type: fanout, durable: true}}
    messages: {DecideFundMatter: {$ref: "#/components/messages/DecideFundMatter"}}
  DeclareCclfEvent:
    address: backstop.command.DeclareCclfEvent
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.DeclareCclfEvent, type: fanout, durable: true}}
    messages: {DeclareCclfEvent: {$ref: "#/components/messages/DeclareCclfEvent"}}
  DeclareCorporationDefault:
    address: backstop.command.DeclareCorporationDefault
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.DeclareCorporationDefault, type: fanout, durable: true}
    messages: {DeclareCorporationDefault: {$ref: "#/components/messages/DeclareCorporationDefault"}}
  DeclareNonDefaultLoss:
    address: backstop.command.DeclareNonDefaultLoss
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.DeclareNonDefaultLoss, type: fanout, durable: true}
    messages: {DeclareNonDefaultLoss: {$ref: "#/components/messages/DeclareNonDefaultLoss"}}
  DepositCash:
    address: backstop.command.DepositCash
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.DepositCash, type: fanout, durable: true}}}
    messages: {DepositCash: {$ref: "#/components/messages/DepositCash"}}
  DepositLetterOfCredit:
    address: backstop.command.DepositLetterOfCredit
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.DepositLetterOfCredit, type: fanout, durable: true}
    messages: {DepositLetterOfCredit: {$ref: "#/components/messages/DepositLetterOfCredit"}}
  DepositPrefund:
    address: backstop.command.DepositPrefund
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.DepositPrefund, type: fanout, durable: true}}
    messages: {DepositPrefund: {$ref: "#/components/messages/DepositPrefund"}}
  DetermineLoss:
    address: backstop.command.DetermineLoss
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.DetermineLoss, type: fanout, durable: true}}
    messages: {DetermineLoss: {$ref: "#/components/messages/DetermineLoss"}}
  DetermineNetAmounts:
    address: backstop.command.DetermineNetAmounts
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.DetermineNetAmounts, type: fanout, durable: true}}
    messages: {DetermineNetAmounts: {$ref: "#/components/messages/DetermineNetAmounts"}}
  ExtendDepositDeadline:
    address: backstop.command.ExtendDepositDeadline
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.ExtendDepositDeadline, type: fanout, durable: true}
    messages: {ExtendDepositDeadline: {$ref: "#/components/messages/ExtendDepositDeadline"}}
  FinanceCclfDeliveries:
    address: backstop.command.FinanceCclfDeliveries
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.FinanceCclfDeliveries, type: fanout, durable: true}
    messages: {FinanceCclfDeliveries: {$ref: "#/components/messages/FinanceCclfDeliveries"}}
  FlagMember:
    address: backstop.command.FlagMember
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.FlagMember, type: fanout, durable: true}}}
    messages: {FlagMember: {$ref: "#/components/messages/FlagMember"}}
  GiveTerminationNotice:
    address: backstop.command.GiveTerminationNotice
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.GiveTerminationNotice, type: fanout, durable: true}
    messages: {GiveTerminationNotice: {$ref: "#/components/messages/GiveTerminationNotice"}}
  GrantApproval:
    address: backstop.command.GrantApproval
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.GrantApproval, type: fanout, durable: true}}
    messages: {GrantApproval: {$ref: "#/components/messages/GrantApproval"}}
  ImportAccounts:
    address: backstop.command.ImportAccounts
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportAccounts, type: fanout, durable: true}}
    messages: {ImportAccounts: {$ref: "#/components/messages/ImportAccounts"}}
  ImportCollateral:
    address: backstop.command.ImportCollateral
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportCollateral, type: fanout, durable: true}}
    messages: {ImportCollateral: {$ref: "#/components/messages/ImportCollateral"}}
  ImportCommitments:
    address: backstop.command.ImportCommitments
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportCommitments, type: fanout, durable: true}}
    messages: {ImportCommitments: {$ref: "#/components/messages/ImportCommitments"}}
  ImportConcentrationLimits:
    address: backstop.command.ImportConcentrationLimits
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.ImportConcentrationLimits, type: fanout, durable: true}
    messages: {ImportConcentrationLimits: {$ref: "#/components/messages/ImportConcentrationLimits"}}
  ImportFederalFunds:
    address: backstop.command.ImportFederalFunds
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportFederalFunds, type: fanout, durable: true}}
    messages: {ImportFederalFunds: {$ref: "#/components/messages/ImportFederalFunds"}}
  ImportHaircuts:
    address: backstop.command.ImportHaircuts
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportHaircuts, type: fanout, durable: true}}
    messages: {ImportHaircuts: {$ref: "#/components/messages/ImportHaircuts"}}
  ImportLiquidityNeeds:
    address: backstop.command.ImportLiquidityNeeds
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportLiquidityNeeds, type: fanout, durable: true}}
    messages: {ImportLiquidityNeeds: {$ref: "#/components/messages/ImportLiquidityNeeds"}}
  ImportMembers:
    address: backstop.command.ImportMembers
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportMembers, type: fanout, durable: true}}
    messages: {ImportMembers: {$ref: "#/components/messages/ImportMembers"}}
  ImportNsccNeeds:
    address: backstop.command.ImportNsccNeeds
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportNsccNeeds, type: fanout, durable: true}}
    messages: {ImportNsccNeeds: {$ref: "#/components/messages/ImportNsccNeeds"}}
  ImportNsccResources:
    address: backstop.command.ImportNsccResources
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportNsccResources, type: fanout, durable: true}}
    messages: {ImportNsccResources: {$ref: "#/components/messages/ImportNsccResources"}}
  ImportPriceIndexes:
    address: backstop.command.ImportPriceIndexes
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportPriceIndexes, type: fanout, durable: true}}
    messages: {ImportPriceIndexes: {$ref: "#/components/messages/ImportPriceIndexes"}}
  ImportRequiredDeposits:
    address: backstop.command.ImportRequiredDeposits
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.ImportRequiredDeposits, type: fanout, durable: true}
    messages: {ImportRequiredDeposits: {$ref: "#/components/messages/ImportRequiredDeposits"}}
  ImportSecurities:
    address: backstop.command.ImportSecurities
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportSecurities, type: fanout, durable: true}}
    messages: {ImportSecurities: {$ref: "#/components/messages/ImportSecurities"}}
  ImportYields:
    address: backstop.command.ImportYields
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ImportYields, type: fanout, durable: true}}
    messages: {ImportYields: {$ref: "#/components/messages/ImportYields"}}
  IncreaseCclf:
    address: backstop.command.IncreaseCclf
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.IncreaseCclf, type: fanout, durable: true}}
    messages: {IncreaseCclf: {$ref: "#/components/messages/IncreaseCclf"}}
  ListFundDecisions:
    address: backstop.command.ListFundDecisions
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ListFundDecisions, type: fanout, durable: true}}
    messages: {ListFundDecisions: {$ref: "#/components/messages/ListFundDecisions"}}
  MakeLiquidityCall:
    address: backstop.command.MakeLiquidityCall
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.MakeLiquidityCall, type: fanout, durable: true}}
    messages: {MakeLiquidityCall: {$ref: "#/components/messages/MakeLiquidityCall"}}
  MakeVoluntaryContribution:
    address: backstop.command.MakeVoluntaryContribution
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.MakeVoluntaryContribution, type: fanout, durable: true}
    messages: {MakeVoluntaryContribution: {$ref: "#/components/messages/MakeVoluntaryContribution"}}
  MoveClock:
    address: backstop.command.MoveClock
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.MoveClock, type: fanout, durable: true}}}
    messages: {MoveClock: {$ref: "#/components/messages/MoveClock"}}
  NotifySettlement:
    address: backstop.command.NotifySettlement
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.NotifySettlement, type: fanout, durable: true}}
    messages: {NotifySettlement: {$ref: "#/components/messages/NotifySettlement"}}
  OpenRoundEarly:
    address: backstop.command.OpenRoundEarly
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.OpenRoundEarly, type: fanout, durable: true}}
    messages: {OpenRoundEarly: {$ref: "#/components/messages/OpenRoundEarly"}}
  PayFundDebt:
    address: backstop.command.PayFundDebt
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.PayFundDebt, type: fanout, durable: true}}}
    messages: {PayFundDebt: {$ref: "#/components/messages/PayFundDebt"}}
  PaySupplementalDeposit:
    address: backstop.command.PaySupplementalDeposit
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.PaySupplementalDeposit, type: fanout, durable: true}
    messages: {PaySupplementalDeposit: {$ref: "#/components/messages/PaySupplementalDeposit"}}
  PayToReapply:
    address: backstop.command.PayToReapply
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.PayToReapply, type: fanout, durable: true}}
    messages: {PayToReapply: {$ref: "#/components/messages/PayToReapply"}}
  PledgeSecurity:
    address: backstop.command.PledgeSecurity
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.PledgeSecurity, type: fanout, durable: true}}
    messages: {PledgeSecurity: {$ref: "#/components/messages/PledgeSecurity"}}
  QuoteReapplication:
    address: backstop.command.QuoteReapplication
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.QuoteReapplication, type: fanout, durable: true}}
    messages: {QuoteReapplication: {$ref: "#/components/messages/QuoteReapplication"}}
  ReadmitMember:
    address: backstop.command.ReadmitMember
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ReadmitMember, type: fanout, durable: true}}
    messages: {ReadmitMember: {$ref: "#/components/messages/ReadmitMember"}}
  RecalculateSupplementalDeposits:
    address: backstop.command.RecalculateSupplementalDeposits
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.RecalculateSupplementalDeposits, type: fanout, durable: true}
    messages: {RecalculateSupplementalDeposits: {$ref: "#/components/messages/RecalculateSupplementalDeposits"}}
  RecordCoupon:
    address: backstop.command.RecordCoupon
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RecordCoupon, type: fanout, durable: true}}
    messages: {RecordCoupon: {$ref: "#/components/messages/RecordCoupon"}}
  RecordCrossPayment:
    address: backstop.command.RecordCrossPayment
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RecordCrossPayment, type: fanout, durable: true}}
    messages: {RecordCrossPayment: {$ref: "#/components/messages/RecordCrossPayment"}}
  RecordFundInterest:
    address: backstop.command.RecordFundInterest
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RecordFundInterest, type: fanout, durable: true}}
    messages: {RecordFundInterest: {$ref: "#/components/messages/RecordFundInterest"}}
  RecordIndemnityClaim:
    address: backstop.command.RecordIndemnityClaim
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RecordIndemnityClaim, type: fanout, durable: true}}
    messages: {RecordIndemnityClaim: {$ref: "#/components/messages/RecordIndemnityClaim"}}
  RecordLiquidatingTrade:
    address: backstop.command.RecordLiquidatingTrade
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.RecordLiquidatingTrade, type: fanout, durable: true}
    messages: {RecordLiquidatingTrade: {$ref: "#/components/messages/RecordLiquidatingTrade"}}
  RecordPayment:
    address: backstop.command.RecordPayment
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RecordPayment, type: fanout, durable: true}}
    messages: {RecordPayment: {$ref: "#/components/messages/RecordPayment"}}
  RecordRecovery:
    address: backstop.command.RecordRecovery
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RecordRecovery, type: fanout, durable: true}}
    messages: {RecordRecovery: {$ref: "#/components/messages/RecordRecovery"}}
  RecordReimbursementDue:
    address: backstop.command.RecordReimbursementDue
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.RecordReimbursementDue, type: fanout, durable: true}
    messages: {RecordReimbursementDue: {$ref: "#/components/messages/RecordReimbursementDue"}}
  ReleaseCrossPayment:
    address: backstop.command.ReleaseCrossPayment
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ReleaseCrossPayment, type: fanout, durable: true}}
    messages: {ReleaseCrossPayment: {$ref: "#/components/messages/ReleaseCrossPayment"}}
  RepayCrossPayment:
    address: backstop.command.RepayCrossPayment
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RepayCrossPayment, type: fanout, durable: true}}
    messages: {RepayCrossPayment: {$ref: "#/components/messages/RepayCrossPayment"}}
  RepayFundUse:
    address: backstop.command.RepayFundUse
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RepayFundUse, type: fanout, durable: true}}
    messages: {RepayFundUse: {$ref: "#/components/messages/RepayFundUse"}}
  ReportCloseOut:
    address: backstop.command.ReportCloseOut
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ReportCloseOut, type: fanout, durable: true}}
    messages: {ReportCloseOut: {$ref: "#/components/messages/ReportCloseOut"}}
  RequestCclfAttestation:
    address: backstop.command.RequestCclfAttestation
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.RequestCclfAttestation, type: fanout, durable: true}
    messages: {RequestCclfAttestation: {$ref: "#/components/messages/RequestCclfAttestation"}}
  RequestExcessReturn:
    address: backstop.command.RequestExcessReturn
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RequestExcessReturn, type: fanout, durable: true}}
    messages: {RequestExcessReturn: {$ref: "#/components/messages/RequestExcessReturn"}}
  RequestFundStatement:
    address: backstop.command.RequestFundStatement
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RequestFundStatement, type: fanout, durable: true}}
    messages: {RequestFundStatement: {$ref: "#/components/messages/RequestFundStatement"}}
  RestoreFundUse:
    address: backstop.command.RestoreFundUse
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.RestoreFundUse, type: fanout, durable: true}}
    messages: {RestoreFundUse: {$ref: "#/components/messages/RestoreFundUse"}}
  RunMargin:
    address: backstop.command.RunMargin
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.RunMargin, type: fanout, durable: true}}}
    messages: {RunMargin: {$ref: "#/components/messages/RunMargin"}}
  ScheduleCclfResets:
    address: backstop.command.ScheduleCclfResets
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.ScheduleCclfResets, type: fanout, durable: true}}
    messages: {ScheduleCclfResets: {$ref: "#/components/messages/ScheduleCclfResets"}}
  SecureBrokerLoan:
    address: backstop.command.SecureBrokerLoan
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SecureBrokerLoan, type: fanout, durable: true}}
    messages: {SecureBrokerLoan: {$ref: "#/components/messages/SecureBrokerLoan"}}
  SetCapitalRequirement:
    address: backstop.command.SetCapitalRequirement
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.SetCapitalRequirement, type: fanout, durable: true}
    messages: {SetCapitalRequirement: {$ref: "#/components/messages/SetCapitalRequirement"}}
  SetClosure:
    address: backstop.command.SetClosure
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.SetClosure, type: fanout, durable: true}}}
    messages: {SetClosure: {$ref: "#/components/messages/SetClosure"}}
  SetCollateralRefusal:
    address: backstop.command.SetCollateralRefusal
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SetCollateralRefusal, type: fanout, durable: true}}
    messages: {SetCollateralRefusal: {$ref: "#/components/messages/SetCollateralRefusal"}}
  SetCreditFacility:
    address: backstop.command.SetCreditFacility
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SetCreditFacility, type: fanout, durable: true}}
    messages: {SetCreditFacility: {$ref: "#/components/messages/SetCreditFacility"}}
  SetDepositForm:
    address: backstop.command.SetDepositForm
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SetDepositForm, type: fanout, durable: true}}
    messages: {SetDepositForm: {$ref: "#/components/messages/SetDepositForm"}}
  SetMarginModel:
    address: backstop.command.SetMarginModel
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SetMarginModel, type: fanout, durable: true}}
    messages: {SetMarginModel: {$ref: "#/components/messages/SetMarginModel"}}
  SetParameter:
    address: backstop.command.SetParameter
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SetParameter, type: fanout, durable: true}}
    messages: {SetParameter: {$ref: "#/components/messages/SetParameter"}}
  SetQualifyingResources:
    address: backstop.command.SetQualifyingResources
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.SetQualifyingResources, type: fanout, durable: true}
    messages: {SetQualifyingResources: {$ref: "#/components/messages/SetQualifyingResources"}}
  SetTradeStatus:
    address: backstop.command.SetTradeStatus
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SetTradeStatus, type: fanout, durable: true}}
    messages: {SetTradeStatus: {$ref: "#/components/messages/SetTradeStatus"}}
  SetWatchList:
    address: backstop.command.SetWatchList
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SetWatchList, type: fanout, durable: true}}
    messages: {SetWatchList: {$ref: "#/components/messages/SetWatchList"}}
  SetWatchListMeasure:
    address: backstop.command.SetWatchListMeasure
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SetWatchListMeasure, type: fanout, durable: true}}
    messages: {SetWatchListMeasure: {$ref: "#/components/messages/SetWatchListMeasure"}}
  SizeCclf:
    address: backstop.command.SizeCclf
    bindings: {amqp: {is: routingKey, exchange: {name: backstop.command.SizeCclf, type: fanout, durable: true}}}
    messages: {SizeCclf: {$ref: "#/components/messages/SizeCclf"}}
  SubstituteCollateral:
    address: backstop.command.SubstituteCollateral
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.SubstituteCollateral, type: fanout, durable: true}}
    messages: {SubstituteCollateral: {$ref: "#/components/messages/SubstituteCollateral"}}
  TerminateCclfTransaction:
    address: backstop.command.TerminateCclfTransaction
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.TerminateCclfTransaction, type: fanout, durable: true}
    messages: {TerminateCclfTransaction: {$ref: "#/components/messages/TerminateCclfTransaction"}}
  TradeSettled:
    address: backstop.command.TradeSettled
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.TradeSettled, type: fanout, durable: true}}
    messages: {TradeSettled: {$ref: "#/components/messages/TradeSettled"}}
  TradeSubmitted:
    address: backstop.command.TradeSubmitted
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.TradeSubmitted, type: fanout, durable: true}}
    messages: {TradeSubmitted: {$ref: "#/components/messages/TradeSubmitted"}}
  TradesSubmitted:
    address: backstop.command.TradesSubmitted
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.TradesSubmitted, type: fanout, durable: true}}
    messages: {TradesSubmitted: {$ref: "#/components/messages/TradesSubmitted"}}
  UseFundForLiquidity:
    address: backstop.command.UseFundForLiquidity
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.command.UseFundForLiquidity, type: fanout, durable: true}}
    messages: {UseFundForLiquidity: {$ref: "#/components/messages/UseFundForLiquidity"}}
  WithdrawFromLossAllocation:
    address: backstop.command.WithdrawFromLossAllocation
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.WithdrawFromLossAllocation, type: fanout, durable: true}
    messages: {WithdrawFromLossAllocation: {$ref: "#/components/messages/WithdrawFromLossAllocation"}}
  WithdrawSupplementalDeposit:
    address: backstop.command.WithdrawSupplementalDeposit
    bindings:
      amqp:
        is: routingKey
        exchange: {name: backstop.command.WithdrawSupplementalDeposit, type: fanout, durable: true}
    messages: {WithdrawSupplementalDeposit: {$ref: "#/components/messages/WithdrawSupplementalDeposit"}}
operations:
  issueNotice: {action: send, channel: {$ref: "#/channels/notices"}, bindings: {amqp: {deliveryMode: 2}}}
  takeAcceptCclfAttestation:
    action: receive
    channel: {$ref: "#/channels/AcceptCclfAttestation"}
    reply: {$ref: "#/components/replies/outcome"}
  takeAcceptTermination:
    action: receive
    channel: {$ref: "#/channels/AcceptTermination"}
    reply: {$ref: "#/components/replies/outcome"}
  takeAdjustMargin:
    action: receive
    channel: {$ref: "#/channels/AdjustMargin"}
    reply: {$ref: "#/components/replies/outcome"}
  takeAnnounceWindDown:
    action: receive
    channel: {$ref: "#/channels/AnnounceWindDown"}
    reply: {$ref: "#/components/replies/outcome"}
  takeApplyDepositToDebt:
    action: receive
    channel: {$ref: "#/channels/ApplyDepositToDebt"}
    reply: {$ref: "#/components/replies/outcome"}
  takeApplyDepositToOverdue:
    action: receive
    channel: {$ref: "#/channels/ApplyDepositToOverdue"}
    reply: {$ref: "#/components/replies/outcome"}
  takeApplySupplementalDeposit:
    action: receive
    channel: {$ref: "#/channels/ApplySupplementalDeposit"}
    reply: {$ref: "#/components/replies/outcome"}
  takeAttestCclf:
    action: receive
    channel: {$ref: "#/channels/AttestCclf"}
    reply: {$ref: "#/components/replies/outcome"}
  takeCallDepositIntraday:
    action: receive
    channel: {$ref: "#/channels/CallDepositIntraday"}
    reply: {$ref: "#/components/replies/outcome"}
  takeCancelTrade:
    action: receive
    channel: {$ref: "#/channels/CancelTrade"}
    reply: {$ref: "#/components/replies/outcome"}
  takeCeaseToAct:
    action: receive
    channel: {$ref: "#/channels/CeaseToAct"}
    reply: {$ref: "#/components/replies/outcome"}
  takeChargeUnpaidToDefault:
    action: receive
    channel: {$ref: "#/channels/ChargeUnpaidToDefault"}
    reply: {$ref: "#/components/replies/outcome"}
  takeChooseSupplementalEdition:
    action: receive
    channel: {$ref: "#/channels/ChooseSupplementalEdition"}
    reply: {$ref: "#/components/replies/outcome"}
  takeCloseOutCclfTransaction:
    action: receive
    channel: {$ref: "#/channels/CloseOutCclfTransaction"}
    reply: {$ref: "#/components/replies/outcome"}
  takeCloseTradingDay:
    action: receive
    channel: {$ref: "#/channels/CloseTradingDay"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDebitSupplementalDeposit:
    action: receive
    channel: {$ref: "#/channels/DebitSupplementalDeposit"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDecideFundMatter:
    action: receive
    channel: {$ref: "#/channels/DecideFundMatter"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDeclareCclfEvent:
    action: receive
    channel: {$ref: "#/channels/DeclareCclfEvent"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDeclareCorporationDefault:
    action: receive
    channel: {$ref: "#/channels/DeclareCorporationDefault"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDeclareNonDefaultLoss:
    action: receive
    channel: {$ref: "#/channels/DeclareNonDefaultLoss"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDepositCash:
    action: receive
    channel: {$ref: "#/channels/DepositCash"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDepositLetterOfCredit:
    action: receive
    channel: {$ref: "#/channels/DepositLetterOfCredit"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDepositPrefund:
    action: receive
    channel: {$ref: "#/channels/DepositPrefund"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDetermineLoss:
    action: receive
    channel: {$ref: "#/channels/DetermineLoss"}
    reply: {$ref: "#/components/replies/outcome"}
  takeDetermineNetAmounts:
    action: receive
    channel: {$ref: "#/channels/DetermineNetAmounts"}
    reply: {$ref: "#/components/replies/outcome"}
  takeExtendDepositDeadline:
    action: receive
    channel: {$ref: "#/channels/ExtendDepositDeadline"}
    reply: {$ref: "#/components/replies/outcome"}
  takeFinanceCclfDeliveries:
    action: receive
    channel: {$ref: "#/channels/FinanceCclfDeliveries"}
    reply: {$ref: "#/components/replies/outcome"}
  takeFlagMember:
    action: receive
    channel: {$ref: "#/channels/FlagMember"}
    reply: {$ref: "#/components/replies/outcome"}
  takeGiveTerminationNotice:
    action: receive
    channel: {$ref: "#/channels/GiveTerminationNotice"}
    reply: {$ref: "#/components/replies/outcome"}
  takeGrantApproval:
    action: receive
    channel: {$ref: "#/channels/GrantApproval"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportAccounts:
    action: receive
    channel: {$ref: "#/channels/ImportAccounts"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportCollateral:
    action: receive
    channel: {$ref: "#/channels/ImportCollateral"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportCommitments:
    action: receive
    channel: {$ref: "#/channels/ImportCommitments"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportConcentrationLimits:
    action: receive
    channel: {$ref: "#/channels/ImportConcentrationLimits"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportFederalFunds:
    action: receive
    channel: {$ref: "#/channels/ImportFederalFunds"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportHaircuts:
    action: receive
    channel: {$ref: "#/channels/ImportHaircuts"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportLiquidityNeeds:
    action: receive
    channel: {$ref: "#/channels/ImportLiquidityNeeds"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportMembers:
    action: receive
    channel: {$ref: "#/channels/ImportMembers"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportNsccNeeds:
    action: receive
    channel: {$ref: "#/channels/ImportNsccNeeds"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportNsccResources:
    action: receive
    channel: {$ref: "#/channels/ImportNsccResources"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportPriceIndexes:
    action: receive
    channel: {$ref: "#/channels/ImportPriceIndexes"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportRequiredDeposits:
    action: receive
    channel: {$ref: "#/channels/ImportRequiredDeposits"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportSecurities:
    action: receive
    channel: {$ref: "#/channels/ImportSecurities"}
    reply: {$ref: "#/components/replies/outcome"}
  takeImportYields:
    action: receive
    channel: {$ref: "#/channels/ImportYields"}
    reply: {$ref: "#/components/replies/outcome"}
  takeIncreaseCclf:
    action: receive
    channel: {$ref: "#/channels/IncreaseCclf"}
    reply: {$ref: "#/components/replies/outcome"}
  takeListFundDecisions:
    action: receive
    channel: {$ref: "#/channels/ListFundDecisions"}
    reply: {$ref: "#/components/replies/outcome"}
  takeMakeLiquidityCall:
    action: receive
    channel: {$ref: "#/channels/MakeLiquidityCall"}
    reply: {$ref: "#/components/replies/outcome"}
  takeMakeVoluntaryContribution:
    action: receive
    channel: {$ref: "#/channels/MakeVoluntaryContribution"}
    reply: {$ref: "#/components/replies/outcome"}
  takeMoveClock: {action: receive, channel: {$ref: "#/channels/MoveClock"}, reply: {$ref: "#/components/replies/outcome"}}
  takeNotifySettlement:
    action: receive
    channel: {$ref: "#/channels/NotifySettlement"}
    reply: {$ref: "#/components/replies/outcome"}
  takeOpenRoundEarly:
    action: receive
    channel: {$ref: "#/channels/OpenRoundEarly"}
    reply: {$ref: "#/components/replies/outcome"}
  takePayFundDebt:
    action: receive
    channel: {$ref: "#/channels/PayFundDebt"}
    reply: {$ref: "#/components/replies/outcome"}
  takePaySupplementalDeposit:
    action: receive
    channel: {$ref: "#/channels/PaySupplementalDeposit"}
    reply: {$ref: "#/components/replies/outcome"}
  takePayToReapply:
    action: receive
    channel: {$ref: "#/channels/PayToReapply"}
    reply: {$ref: "#/components/replies/outcome"}
  takePledgeSecurity:
    action: receive
    channel: {$ref: "#/channels/PledgeSecurity"}
    reply: {$ref: "#/components/replies/outcome"}
  takeQuoteReapplication:
    action: receive
    channel: {$ref: "#/channels/QuoteReapplication"}
    reply: {$ref: "#/components/replies/outcome"}
  takeReadmitMember:
    action: receive
    channel: {$ref: "#/channels/ReadmitMember"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRecalculateSupplementalDeposits:
    action: receive
    channel: {$ref: "#/channels/RecalculateSupplementalDeposits"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRecordCoupon:
    action: receive
    channel: {$ref: "#/channels/RecordCoupon"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRecordCrossPayment:
    action: receive
    channel: {$ref: "#/channels/RecordCrossPayment"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRecordFundInterest:
    action: receive
    channel: {$ref: "#/channels/RecordFundInterest"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRecordIndemnityClaim:
    action: receive
    channel: {$ref: "#/channels/RecordIndemnityClaim"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRecordLiquidatingTrade:
    action: receive
    channel: {$ref: "#/channels/RecordLiquidatingTrade"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRecordPayment:
    action: receive
    channel: {$ref: "#/channels/RecordPayment"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRecordRecovery:
    action: receive
    channel: {$ref: "#/channels/RecordRecovery"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRecordReimbursementDue:
    action: receive
    channel: {$ref: "#/channels/RecordReimbursementDue"}
    reply: {$ref: "#/components/replies/outcome"}
  takeReleaseCrossPayment:
    action: receive
    channel: {$ref: "#/channels/ReleaseCrossPayment"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRepayCrossPayment:
    action: receive
    channel: {$ref: "#/channels/RepayCrossPayment"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRepayFundUse:
    action: receive
    channel: {$ref: "#/channels/RepayFundUse"}
    reply: {$ref: "#/components/replies/outcome"}
  takeReportCloseOut:
    action: receive
    channel: {$ref: "#/channels/ReportCloseOut"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRequestCclfAttestation:
    action: receive
    channel: {$ref: "#/channels/RequestCclfAttestation"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRequestExcessReturn:
    action: receive
    channel: {$ref: "#/channels/RequestExcessReturn"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRequestFundStatement:
    action: receive
    channel: {$ref: "#/channels/RequestFundStatement"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRestoreFundUse:
    action: receive
    channel: {$ref: "#/channels/RestoreFundUse"}
    reply: {$ref: "#/components/replies/outcome"}
  takeRunMargin: {action: receive, channel: {$ref: "#/channels/RunMargin"}, reply: {$ref: "#/components/replies/outcome"}}
  takeScheduleCclfResets:
    action: receive
    channel: {$ref: "#/channels/ScheduleCclfResets"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSecureBrokerLoan:
    action: receive
    channel: {$ref: "#/channels/SecureBrokerLoan"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetCapitalRequirement:
    action: receive
    channel: {$ref: "#/channels/SetCapitalRequirement"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetClosure:
    action: receive
    channel: {$ref: "#/channels/SetClosure"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetCollateralRefusal:
    action: receive
    channel: {$ref: "#/channels/SetCollateralRefusal"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetCreditFacility:
    action: receive
    channel: {$ref: "#/channels/SetCreditFacility"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetDepositForm:
    action: receive
    channel: {$ref: "#/channels/SetDepositForm"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetMarginModel:
    action: receive
    channel: {$ref: "#/channels/SetMarginModel"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetParameter:
    action: receive
    channel: {$ref: "#/channels/SetParameter"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetQualifyingResources:
    action: receive
    channel: {$ref: "#/channels/SetQualifyingResources"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetTradeStatus:
    action: receive
    channel: {$ref: "#/channels/SetTradeStatus"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetWatchList:
    action: receive
    channel: {$ref: "#/channels/SetWatchList"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSetWatchListMeasure:
    action: receive
    channel: {$ref: "#/channels/SetWatchListMeasure"}
    reply: {$ref: "#/components/replies/outcome"}
  takeSizeCclf: {action: receive, channel: {$ref: "#/channels/SizeCclf"}, reply: {$ref: "#/components/replies/outcome"}}
  takeSubstituteCollateral:
    action: receive
    channel: {$ref: "#/channels/SubstituteCollateral"}
    reply: {$ref: "#/components/replies/outcome"}
  takeTerminateCclfTransaction:
    action: receive
    channel: {$ref: "#/channels/TerminateCclfTransaction"}
    reply: {$ref: "#/components/replies/outcome"}
  takeTradeSettled:
    action: receive
    channel: {$ref: "#/channels/TradeSettled"}
    reply: {$ref: "#/components/replies/outcome"}
  takeTradeSubmitted:
    action: receive
    channel: {$ref: "#/channels/TradeSubmitted"}
    reply: {$ref: "#/components/replies/outcome"}
  takeTradesSubmitted:
    action: receive
    channel: {$ref: "#/channels/TradesSubmitted"}
    reply: {$ref: "#/components/replies/outcome"}
  takeUseFundForLiquidity:
    action: receive
    channel: {$ref: "#/channels/UseFundForLiquidity"}
    reply: {$ref: "#/components/replies/outcome"}
  takeWithdrawFromLossAllocation:
    action: receive
    channel: {$ref: "#/channels/WithdrawFromLossAllocation"}
    reply: {$ref: "#/components/replies/outcome"}
  takeWithdrawSupplementalDeposit:
    action: receive
    channel: {$ref: "#/channels/WithdrawSupplementalDeposit"}
    reply: {$ref: "#/components/replies/outcome"}
components:
  replies:
    outcome:
      address: {description: "The AMQP property reply_to.", location: "$message.header#/reply_to"}
      channel: {$ref: "#/channels/outcomes"}
  messages:
    AcceptCclfAttestation:
      name: AcceptCclfAttestation
      summary: "An operator accepts an attestation that is satisfactory in another form."
      bindings: {amqp: {messageType: AcceptCclfAttestation}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/AcceptCclfAttestation"}
      examples: [{payload: {member: BIRCH, form: form-1}}]
    AcceptTermination:
      name: AcceptTermination
      summary: "Accepts the member's earliest open notice."
      bindings: {amqp: {messageType: AcceptTermination}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/AcceptTermination"}
      examples: [{payload: {division: GSD, member: BIRCH}}]
    AdjustMargin:
      name: AdjustMargin
      summary: "Adds to one component in every later run. It replaces the account's last adjustment of that component; zero lifts it."
      bindings: {amqp: {messageType: AdjustMargin}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/AdjustMargin"}
      examples: [{payload: {account: account-1, component: ValueAtRisk, amount: "1250000.50", reason: reason-1}}]
    AnnounceWindDown:
      name: AnnounceWindDown
      summary: "Tells all members that one of them is winding down its business."
      bindings: {amqp: {messageType: AnnounceWindDown}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/AnnounceWindDown"}
      examples: [{payload: {division: GSD, member: BIRCH, relievedFromLossAllocation: true}}]
    ApplyDepositToDebt:
      name: ApplyDepositToDebt
      summary: "Meets what the member owes on a claim from its deposit, as far as that goes."
      bindings: {amqp: {messageType: ApplyDepositToDebt}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ApplyDepositToDebt"}
      examples: [{payload: {division: GSD, member: BIRCH, claim: claim-1, by: risk-desk}}]
    ApplyDepositToOverdue:
      name: ApplyDepositToOverdue
      summary: "Meets the member's overdue notices from its Clearing Fund deposit, as far as that goes."
      bindings: {amqp: {messageType: ApplyDepositToOverdue}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ApplyDepositToOverdue"}
      examples: [{payload: {division: GSD, member: BIRCH}}]
    ApplySupplementalDeposit:
      name: ApplySupplementalDeposit
      summary: "Uses a defaulter's own deposits to meet its obligations."
      bindings: {amqp: {messageType: ApplySupplementalDeposit}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ApplySupplementalDeposit"}
      examples: [{payload: {member: BIRCH, amount: "1250000.50"}}]
    AttestCclf:
      name: AttestCclf
      summary: "A Netting Member's attestation: five certifications, signed by two officers."
      bindings: {amqp: {messageType: AttestCclf}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/AttestCclf"}
      examples: [{payload: {member: BIRCH, officers: [officers-1], certifications: [1]}}]
    CallDepositIntraday:
      name: CallDepositIntraday
      summary: "Calls whatever the member is short now and has not been called for."
      bindings: {amqp: {messageType: CallDepositIntraday}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/CallDepositIntraday"}
      examples: [{payload: {division: GSD, member: BIRCH, by: risk-desk}}]
    CancelTrade:
      name: CancelTrade
      summary: "One side's cancellation of a trade or an option. It takes both."
      bindings: {amqp: {messageType: CancelTrade}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/CancelTrade"}
      examples: [{payload: {trade: T-1001, member: BIRCH}}]
    CeaseToAct:
      name: CeaseToAct
      summary: "A Defaulting Member Event. Ends the membership at once, and opens or joins an Event Period in each FICC Division."
      bindings: {amqp: {messageType: CeaseToAct}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/CeaseToAct"}
      examples: [{payload: {event: aspen-default, member: BIRCH, divisions: [GSD]}}]
    ChargeUnpaidToDefault:
      name: ChargeUnpaidToDefault
      summary: "After ceasing to act for a member: what it has left overdue becomes a loss of its own default."
      bindings: {amqp: {messageType: ChargeUnpaidToDefault}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ChargeUnpaidToDefault"}
      examples: [{payload: {event: aspen-default, division: GSD}}]
    ChooseSupplementalEdition:
      name: ChooseSupplementalEdition
      summary: "Which text of Rule 4(A) applies from a date. Until one is chosen it is the periodic one."
      bindings: {amqp: {messageType: ChooseSupplementalEdition}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ChooseSupplementalEdition"}
      examples: [{payload: {edition: Periodic, from: "2026-03-02"}}]
    CloseOutCclfTransaction:
      name: CloseOutCclfTransaction
      summary: "Records that the buyer has used that right."
      bindings: {amqp: {messageType: CloseOutCclfTransaction}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/CloseOutCclfTransaction"}
      examples: [{payload: {transaction: transaction-1}}]
    CloseTradingDay:
      name: CloseTradingDay
      summary: "Upstream has sent all of a day's MBSD trades. The day is margined once they are all here. Send it again to correct the count."
      bindings: {amqp: {messageType: CloseTradingDay}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/CloseTradingDay"}
      examples: [{payload: {date: "2026-03-02", trades: 1}}]
    DebitSupplementalDeposit:
      name: DebitSupplementalDeposit
      summary: "Debits all that a member has overdue, to be collected in settlement, and credits it as a deposit."
      bindings: {amqp: {messageType: DebitSupplementalDeposit}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DebitSupplementalDeposit"}
      examples: [{payload: {member: BIRCH}}]
    DecideFundMatter:
      name: DecideFundMatter
      summary: "Approves or declines a matter that waits for an operator."
      bindings: {amqp: {messageType: DecideFundMatter}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DecideFundMatter"}
      examples: [{payload: {decision: 1, approve: true, by: risk-desk}}]
    DeclareCclfEvent:
      name: DeclareCclfEvent
      summary: "Declares a CCLF Event, and has members finance what was on its way to the defaulter."
      bindings: {amqp: {messageType: DeclareCclfEvent}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DeclareCclfEvent"}
      examples:
      - payload:
          event: aspen-default
          rate: 2.5
          deliveries: [{member: BIRCH, security: UST-2031, class: Treasury, par: "1250000.50", amount: "1250000.50"}]
    DeclareCorporationDefault:
      name: DeclareCorporationDefault
      summary: "Ends all open trades in a Division, for good."
      bindings: {amqp: {messageType: DeclareCorporationDefault}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DeclareCorporationDefault"}
      examples: [{payload: {division: GSD}}]
    DeclareNonDefaultLoss:
      name: DeclareNonDefaultLoss
      summary: "The Board's declaration of a Declared Non-Default Loss Event."
      bindings: {amqp: {messageType: DeclareNonDefaultLoss}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DeclareNonDefaultLoss"}
      examples: [{payload: {event: aspen-default, divisions: [GSD]}}]
    DepositCash:
      name: DepositCash
      summary: "Records cash that a member has paid into the Clearing Fund."
      bindings: {amqp: {messageType: DepositCash}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DepositCash"}
      examples: [{payload: {division: GSD, member: BIRCH, amount: "1250000.50"}}]
    DepositLetterOfCredit:
      name: DepositLetterOfCredit
      summary: "Records a letter of credit that a member has deposited."
      bindings: {amqp: {messageType: DepositLetterOfCredit}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DepositLetterOfCredit"}
      examples:
      - payload:
          division: GSD
          member: BIRCH
          letter: letter-1
          issuer: issuer-1
          amount: "1250000.50"
          expires: "2026-03-02"
    DepositPrefund:
      name: DepositPrefund
      summary: "Records cash that a member deposits before it is asked to."
      bindings: {amqp: {messageType: DepositPrefund}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DepositPrefund"}
      examples: [{payload: {member: BIRCH, basis: Regular, amount: "1250000.50"}}]
    DetermineLoss:
      name: DetermineLoss
      summary: "A further amount lost in an event."
      bindings: {amqp: {messageType: DetermineLoss}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DetermineLoss"}
      examples: [{payload: {event: aspen-default, losses: [{division: GSD, amount: "1250000.50"}]}}]
    DetermineNetAmounts:
      name: DetermineNetAmounts
      summary: "The Board's determination of one net amount for each member, once all have reported."
      bindings: {amqp: {messageType: DetermineNetAmounts}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/DetermineNetAmounts"}
      examples: [{payload: {division: GSD, dueOn: "2026-03-02"}}]
    ExtendDepositDeadline:
      name: ExtendDepositDeadline
      summary: "Gives more time for the open calls that have not been missed."
      bindings: {amqp: {messageType: ExtendDepositDeadline}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ExtendDepositDeadline"}
      examples: [{payload: {division: GSD, to: "2026-03-02T10:00:00-05:00", by: risk-desk}}]
    FinanceCclfDeliveries:
      name: FinanceCclfDeliveries
      summary: "Finances further deliveries, and whatever could not be financed before."
      bindings: {amqp: {messageType: FinanceCclfDeliveries}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/FinanceCclfDeliveries"}
      examples: [{payload: {event: aspen-default}}]
    FlagMember:
      name: FlagMember
      summary: "Makes a member's returns wait for an operator, or stops doing so."
      bindings: {amqp: {messageType: FlagMember}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/FlagMember"}
      examples: [{payload: {division: GSD, member: BIRCH, reason: ActivityChange, flagged: true, by: risk-desk}}]
    GiveTerminationNotice:
      name: GiveTerminationNotice
      summary: "A Voluntary Termination Notice."
      bindings: {amqp: {messageType: GiveTerminationNotice}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/GiveTerminationNotice"}
      examples: [{payload: {division: GSD, member: BIRCH, desiredDate: "2026-03-02"}}]
    GrantApproval:
      name: GrantApproval
      summary: "The Corporation's approval of something that the rules otherwise forbid. A later one of the same kind replaces it."
      bindings: {amqp: {messageType: GrantApproval}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/GrantApproval"}
      examples: [{payload: {division: GSD, member: BIRCH, approval: EarlyExit, until: "2026-03-02"}}]
    ImportAccounts:
      name: ImportAccounts
      summary: "Loads the accounts table: all of it or none. An account that is left out stays as it was."
      bindings: {amqp: {messageType: ImportAccounts}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportAccounts"}
      examples: [{payload: {rows: [{account: account-1, member: BIRCH, kind: Dealer}]}}]
    ImportCollateral:
      name: ImportCollateral
      summary: "Loads the collateral table: all of it or none."
      bindings: {amqp: {messageType: ImportCollateral}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportCollateral"}
      examples:
      - {payload: {rows: [{security: UST-2031, class: Treasury, issuer: issuer-1, maturity: "2026-03-02"}]}}
    ImportCommitments:
      name: ImportCommitments
      summary: "Loads the commitments table: all of it or none."
      bindings: {amqp: {messageType: ImportCommitments}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportCommitments"}
      examples: [{payload: {rows: [{lender: lender-1, amount: "1250000.50"}]}}]
    ImportConcentrationLimits:
      name: ImportConcentrationLimits
      summary: "Loads the concentration-limits table: all of it or none."
      bindings: {amqp: {messageType: ImportConcentrationLimits}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportConcentrationLimits"}
      examples: [{payload: {rows: [{class: Treasury}]}}]
    ImportFederalFunds:
      name: ImportFederalFunds
      summary: "Loads the federal-funds table: all of it or none."
      bindings: {amqp: {messageType: ImportFederalFunds}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportFederalFunds"}
      examples: [{payload: {rows: [{date: "2026-03-02", percent: 2.5}]}}]
    ImportHaircuts:
      name: ImportHaircuts
      summary: "Loads the haircuts table: all of it or none."
      bindings: {amqp: {messageType: ImportHaircuts}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportHaircuts"}
      examples: [{payload: {rows: [{class: Treasury, fromYears: 2.5, percent: 2.5}]}}]
    ImportLiquidityNeeds:
      name: ImportLiquidityNeeds
      summary: "Loads the liquidity-needs table: all of it or none."
      bindings: {amqp: {messageType: ImportLiquidityNeeds}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportLiquidityNeeds"}
      examples:
      - payload:
          rows:
          - {date: "2026-03-02", member: BIRCH, receive: "1250000.50", deliver: "1250000.50", fundsOnly: "1250000.50"}
    ImportMembers:
      name: ImportMembers
      summary: "Loads the members table: all of it or none."
      bindings: {amqp: {messageType: ImportMembers}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportMembers"}
      examples: [{payload: {rows: [{division: GSD, member: BIRCH, kind: Dealer, tier: 1, joined: "2026-03-02"}]}}]
    ImportNsccNeeds:
      name: ImportNsccNeeds
      summary: "Loads the nscc-needs table: all of it or none. A row for the same day and id corrects the earlier one."
      bindings: {amqp: {messageType: ImportNsccNeeds}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportNsccNeeds"}
      examples: [{payload: {rows: [{date: "2026-03-02", member: BIRCH, need: "1250000.50"}]}}]
    ImportNsccResources:
      name: ImportNsccResources
      summary: "Loads the nscc-resources table: all of it or none."
      bindings: {amqp: {messageType: ImportNsccResources}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportNsccResources"}
      examples:
      - payload:
          rows:
          - date: "2026-03-02"
            requiredDeposits: "1250000.50"
            regularPrefund: "1250000.50"
            specialPrefund: "1250000.50"
            otherResources: "1250000.50"
    ImportPriceIndexes:
      name: ImportPriceIndexes
      summary: "Loads the price-indexes table: all of it or none."
      bindings: {amqp: {messageType: ImportPriceIndexes}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportPriceIndexes"}
      examples: [{payload: {rows: [{index: index-1, date: "2026-03-02", level: 2.5}]}}]
    ImportRequiredDeposits:
      name: ImportRequiredDeposits
      summary: "Loads the required-deposits table: all of it or none."
      bindings: {amqp: {messageType: ImportRequiredDeposits}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportRequiredDeposits"}
      examples: [{payload: {rows: [{division: GSD, member: BIRCH, date: "2026-03-02", amount: "1250000.50"}]}}]
    ImportSecurities:
      name: ImportSecurities
      summary: "Loads today's prices and analytics: all of them or none. A security that is left out keeps what it had."
      bindings: {amqp: {messageType: ImportSecurities}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportSecurities"}
      examples: [{payload: {rows: [{security: UST-2031}]}}]
    ImportYields:
      name: ImportYields
      summary: "Loads days of the Treasury curve: all of them or none."
      bindings: {amqp: {messageType: ImportYields}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ImportYields"}
      examples: [{payload: {rows: [{date: "2026-03-02", percents: [{months: 2.5, value: 2.5}]}]}}]
    IncreaseCclf:
      name: IncreaseCclf
      summary: "Raises the Aggregate Total Amount between reviews."
      bindings: {amqp: {messageType: IncreaseCclf}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/IncreaseCclf"}
      examples: [{payload: {total: "1250000.50"}}]
    ListFundDecisions:
      name: ListFundDecisions
      summary: "Asks for the queue. It changes nothing."
      bindings: {amqp: {messageType: ListFundDecisions}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ListFundDecisions"}
      examples: [{payload: {}}]
    MakeLiquidityCall:
      name: MakeLiquidityCall
      summary: "A Regular or Special Activity Liquidity Call, or under the daily rule an intraday call."
      bindings: {amqp: {messageType: MakeLiquidityCall}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/MakeLiquidityCall"}
      examples: [{payload: {date: "2026-03-02"}}]
    MakeVoluntaryContribution:
      name: MakeVoluntaryContribution
      summary: "The Board adds to the Corporate Contribution for one event."
      bindings: {amqp: {messageType: MakeVoluntaryContribution}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/MakeVoluntaryContribution"}
      examples: [{payload: {event: aspen-default, division: GSD, amount: "1250000.50"}}]
    MoveClock:
      name: MoveClock
      summary: "Moves a drill's clock forward, firing the deadlines on the way. A live system refuses it."
      bindings: {amqp: {messageType: MoveClock}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/MoveClock"}
      examples: [{payload: {to: "2026-03-02T10:00:00-05:00"}}]
    NotifySettlement:
      name: NotifySettlement
      summary: "One side's Notification of Settlement. It replaces that side's last one, and zero deletes it."
      bindings: {amqp: {messageType: NotifySettlement}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/NotifySettlement"}
      examples: [{payload: {trade: T-1001, member: BIRCH, par: "1250000.50"}}]
    OpenRoundEarly:
      name: OpenRoundEarly
      summary: "Opens the next round now, while the last round's withdrawal window may still be open."
      bindings: {amqp: {messageType: OpenRoundEarly}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/OpenRoundEarly"}
      examples: [{payload: {division: GSD}}]
    PayFundDebt:
      name: PayFundDebt
      summary: "Records a member's payment of what it owes on a claim."
      bindings: {amqp: {messageType: PayFundDebt}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/PayFundDebt"}
      examples: [{payload: {division: GSD, member: BIRCH, claim: claim-1, amount: "1250000.50"}}]
    PaySupplementalDeposit:
      name: PaySupplementalDeposit
      summary: "Records a member's wire. It meets what is due soonest, unless it names a notice."
      bindings: {amqp: {messageType: PaySupplementalDeposit}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/PaySupplementalDeposit"}
      examples: [{payload: {member: BIRCH, amount: "1250000.50"}}]
    PayToReapply:
      name: PayToReapply
      summary: "The payment that lets a member that withdrew re-apply. It must be today's amount."
      bindings: {amqp: {messageType: PayToReapply}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/PayToReapply"}
      examples: [{payload: {division: GSD, member: BIRCH, amount: "1250000.50"}}]
    PledgeSecurity:
      name: PledgeSecurity
      summary: "Records a security that a member has pledged."
      bindings: {amqp: {messageType: PledgeSecurity}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/PledgeSecurity"}
      examples: [{payload: {division: GSD, member: BIRCH, security: UST-2031, par: "1250000.50"}}]
    QuoteReapplication:
      name: QuoteReapplication
      summary: "Asks what a member that withdrew would have to pay today to re-apply."
      bindings: {amqp: {messageType: QuoteReapplication}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/QuoteReapplication"}
      examples: [{payload: {division: GSD, member: BIRCH}}]
    ReadmitMember:
      name: ReadmitMember
      summary: "Admits a former member again. One that withdrew from a loss allocation first needs ReapplicationAllowed."
      bindings: {amqp: {messageType: ReadmitMember}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ReadmitMember"}
      examples: [{payload: {division: GSD, member: BIRCH, from: "2026-03-02"}}]
    RecalculateSupplementalDeposits:
      name: RecalculateSupplementalDeposits
      summary: "Makes an interim Regular calculation now, or this month's Special calculation if it has called for nothing yet."
      bindings: {amqp: {messageType: RecalculateSupplementalDeposits}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RecalculateSupplementalDeposits"}
      examples: [{payload: {basis: Regular}}]
    RecordCoupon:
      name: RecordCoupon
      summary: "A payment on a pledged security, for every member that has pledged it."
      bindings: {amqp: {messageType: RecordCoupon}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RecordCoupon"}
      examples: [{payload: {security: UST-2031, date: "2026-03-02"}}]
    RecordCrossPayment:
      name: RecordCrossPayment
      summary: "Another clearing organization has paid for a defaulter. It is held until an operator decides."
      bindings: {amqp: {messageType: RecordCrossPayment}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RecordCrossPayment"}
      examples:
      - payload:
          division: GSD
          payment: payment-1
          event: aspen-default
          agreement: CrossGuaranty
          amount: "1250000.50"
    RecordFundInterest:
      name: RecordFundInterest
      summary: "Interest earned on the fund's cash. It is divided by members' cash at the end of each calendar day of the period."
      bindings: {amqp: {messageType: RecordFundInterest}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RecordFundInterest"}
      examples: [{payload: {division: GSD, from: "2026-03-02", to: "2026-03-02", amount: "1250000.50"}}]
    RecordIndemnityClaim:
      name: RecordIndemnityClaim
      summary: "A Federal Reserve Bank's indemnity claim, which relates to one Funds-Only Settling Bank."
      bindings: {amqp: {messageType: RecordIndemnityClaim}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RecordIndemnityClaim"}
      examples:
      - payload:
          division: GSD
          claim: claim-1
          bank: bank-1
          amount: "1250000.50"
          settlements: [{member: BIRCH, amount: "1250000.50"}]
    RecordLiquidatingTrade:
      name: RecordLiquidatingTrade
      summary: "FICC has sold Financed Securities. Their repos end, in whole or part, on the settlement date."
      bindings: {amqp: {messageType: RecordLiquidatingTrade}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RecordLiquidatingTrade"}
      examples: [{payload: {event: aspen-default, security: UST-2031, par: "1250000.50", settlementDate: "2026-03-02"}}]
    RecordPayment:
      name: RecordPayment
      summary: "A payment, in part or in full. It meets the member's notices in the order they fall due, unless it names one."
      bindings: {amqp: {messageType: RecordPayment}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RecordPayment"}
      examples: [{payload: {division: GSD, member: BIRCH, amount: "1250000.50"}}]
    RecordRecovery:
      name: RecordRecovery
      summary: "Records what was recovered of an event's losses."
      bindings: {amqp: {messageType: RecordRecovery}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RecordRecovery"}
      examples: [{payload: {event: aspen-default, division: GSD, amount: "1250000.50"}}]
    RecordReimbursementDue:
      name: RecordReimbursementDue
      summary: "The Corporation has paid under a Cross-Margining Guaranty, and the member must reimburse it."
      bindings: {amqp: {messageType: RecordReimbursementDue}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RecordReimbursementDue"}
      examples: [{payload: {division: GSD, claim: claim-1, member: BIRCH, amount: "1250000.50"}}]
    ReleaseCrossPayment:
      name: ReleaseCrossPayment
      summary: "The Corporation can no longer be asked to repay: what is held becomes a recovery, and the repayment deposits are released."
      bindings: {amqp: {messageType: ReleaseCrossPayment}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ReleaseCrossPayment"}
      examples: [{payload: {payment: payment-1, by: risk-desk}}]
    RepayCrossPayment:
      name: RepayCrossPayment
      summary: "The Corporation must repay some or all of a payment."
      bindings: {amqp: {messageType: RepayCrossPayment}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RepayCrossPayment"}
      examples: [{payload: {payment: payment-1, amount: "1250000.50", by: risk-desk}}]
    RepayFundUse:
      name: RepayFundUse
      summary: "Repays some or all of a use of the fund."
      bindings: {amqp: {messageType: RepayFundUse}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RepayFundUse"}
      examples: [{payload: {use: use-1, amount: "1250000.50"}}]
    ReportCloseOut:
      name: ReportCloseOut
      summary: "After a Corporation Default: the result of the member's close-out. A later report replaces it."
      bindings: {amqp: {messageType: ReportCloseOut}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ReportCloseOut"}
      examples: [{payload: {division: GSD, member: BIRCH, result: "1250000.50"}}]
    RequestCclfAttestation:
      name: RequestCclfAttestation
      summary: "Asks Netting Members to attest that they have planned for their amounts."
      bindings: {amqp: {messageType: RequestCclfAttestation}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RequestCclfAttestation"}
      examples: [{payload: {}}]
    RequestExcessReturn:
      name: RequestExcessReturn
      summary: "Asks for some of a deposit back. It is paid at once, refused, or left to an operator."
      bindings: {amqp: {messageType: RequestExcessReturn}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RequestExcessReturn"}
      examples: [{payload: {division: GSD, member: BIRCH}}]
    RequestFundStatement:
      name: RequestFundStatement
      summary: "Asks for a member's statement as it stands now. It changes nothing."
      bindings: {amqp: {messageType: RequestFundStatement}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RequestFundStatement"}
      examples: [{payload: {division: GSD, member: BIRCH}}]
    RestoreFundUse:
      name: RestoreFundUse
      summary: "Puts what was collected for a use that became a loss back in the fund."
      bindings: {amqp: {messageType: RestoreFundUse}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RestoreFundUse"}
      examples: [{payload: {use: use-1, amount: "1250000.50"}}]
    RunMargin:
      name: RunMargin
      summary: "Margins MBSD's accounts now. Closing a trading day does this by itself."
      bindings: {amqp: {messageType: RunMargin}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/RunMargin"}
      examples: [{payload: {}}]
    ScheduleCclfResets:
      name: ScheduleCclfResets
      summary: "Puts the CCLF in force, with its resets, reviews and funding reports. It replaces any earlier schedule. If the date has passed, the latest reset is made at once."
      bindings: {amqp: {messageType: ScheduleCclfResets}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/ScheduleCclfResets"}
      examples: [{payload: {firstReset: "2026-03-02"}}]
    SecureBrokerLoan:
      name: SecureBrokerLoan
      summary: "Secures a loan to a GSD repo broker on its deposit."
      bindings: {amqp: {messageType: SecureBrokerLoan}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SecureBrokerLoan"}
      examples: [{payload: {division: GSD, claim: claim-1, member: BIRCH, amount: "1250000.50", by: risk-desk}}]
    SetCapitalRequirement:
      name: SetCapitalRequirement
      summary: "FICC's General Business Risk Capital Requirement at the end of a calendar quarter."
      bindings: {amqp: {messageType: SetCapitalRequirement}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetCapitalRequirement"}
      examples: [{payload: {quarterEnd: "2025-12-31", amount: "1250000.50"}}]
    SetClosure:
      name: SetClosure
      summary: "Adds a closure to a calendar, or lifts one. Dates already given in notices stand."
      bindings: {amqp: {messageType: SetClosure}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetClosure"}
      examples: [{payload: {calendar: Ficc, date: "2026-03-02", closed: true}}]
    SetCollateralRefusal:
      name: SetCollateralRefusal
      summary: "Refuses new pledges of a type of security, or takes them again. What is already pledged still counts."
      bindings: {amqp: {messageType: SetCollateralRefusal}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetCollateralRefusal"}
      examples: [{payload: {division: GSD, class: Treasury, refused: true, by: risk-desk}}]
    SetCreditFacility:
      name: SetCreditFacility
      summary: "Gives the dates of NSCC's Credit Facility, or of its renewal, and so starts the Regular and Special cycles for its term. It replaces any facility that it overlaps and that has yet to take effect."
      bindings: {amqp: {messageType: SetCreditFacility}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetCreditFacility"}
      examples: [{payload: {effectiveDate: "2026-03-02", maturityDate: "2026-03-02"}}]
    SetDepositForm:
      name: SetDepositForm
      summary: "Sets other proportions for a member, for Legal Risk. One that is left out goes back to the rule's."
      bindings: {amqp: {messageType: SetDepositForm}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetDepositForm"}
      examples: [{payload: {division: GSD, member: BIRCH, by: risk-desk}}]
    SetMarginModel:
      name: SetMarginModel
      summary: "Chooses the VaR model for every later run."
      bindings: {amqp: {messageType: SetMarginModel}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetMarginModel"}
      examples: [{payload: {model: Historical}}]
    SetParameter:
      name: SetParameter
      summary: "Gives one of the rules' figures another value from a date."
      bindings: {amqp: {messageType: SetParameter}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetParameter"}
      examples: [{payload: {name: name-1, from: "2026-03-02", value: 2.5}}]
    SetQualifyingResources:
      name: SetQualifyingResources
      summary: "NSCC's Qualifying Liquid Resources under the daily rule, from a date until the next."
      bindings: {amqp: {messageType: SetQualifyingResources}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetQualifyingResources"}
      examples: [{payload: {from: "2026-03-02", amount: "1250000.50"}}]
    SetTradeStatus:
      name: SetTradeStatus
      summary: "A dealer affirms or DKs its side of a brokered trade."
      bindings: {amqp: {messageType: SetTradeStatus}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetTradeStatus"}
      examples: [{payload: {trade: T-1001, member: BIRCH, status: Compared}}]
    SetWatchList:
      name: SetWatchList
      summary: "Puts a member on the Watch List, or takes it off, which lifts its measures."
      bindings: {amqp: {messageType: SetWatchList}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetWatchList"}
      examples: [{payload: {division: GSD, member: BIRCH, listed: true}}]
    SetWatchListMeasure:
      name: SetWatchListMeasure
      summary: "Imposes a measure on a member that is on the Watch List, or lifts it."
      bindings: {amqp: {messageType: SetWatchListMeasure}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SetWatchListMeasure"}
      examples: [{payload: {division: GSD, member: BIRCH, measure: MoreDeposit}}]
    SizeCclf:
      name: SizeCclf
      summary: "Studies the Capped Contingency Liquidity Facility on the needs imported so far. The amounts in force do not change."
      bindings: {amqp: {messageType: SizeCclf}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SizeCclf"}
      examples: [{payload: {asOf: "2026-03-02"}}]
    SubstituteCollateral:
      name: SubstituteCollateral
      summary: "Gives some assets for others: both or neither. A net withdrawal is an excess return."
      bindings: {amqp: {messageType: SubstituteCollateral}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/SubstituteCollateral"}
      examples: [{payload: {division: GSD, member: BIRCH}}]
    TerminateCclfTransaction:
      name: TerminateCclfTransaction
      summary: "FICC ends a repo on demand."
      bindings: {amqp: {messageType: TerminateCclfTransaction}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/TerminateCclfTransaction"}
      examples: [{payload: {transaction: transaction-1}}]
    TradeSettled:
      name: TradeSettled
      summary: "The trade has settled, and is no longer an obligation of its parties."
      bindings: {amqp: {messageType: TradeSettled}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/TradeSettled"}
      examples: [{payload: {trade: T-1001}}]
    TradeSubmitted:
      name: TradeSubmitted
      summary: "A trade counts as submitted by both parties. One that is taken gets no notice."
      bindings: {amqp: {messageType: TradeSubmitted}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/TradeSubmitted"}
      examples:
      - payload:
          trade: T-1001
          division: GSD
          buyer: BIRCH
          seller: CEDAR
          security: UST-2031
          par: "1250000.50"
          price: 99.5
          tradeDate: "2026-03-02"
          settlementDate: "2026-03-02"
    TradesSubmitted:
      name: TradesSubmitted
      summary: "Many trades in one message. Each is taken or refused by itself."
      bindings: {amqp: {messageType: TradesSubmitted}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/TradesSubmitted"}
      examples:
      - payload:
          trades:
          - trade: T-1001
            division: GSD
            buyer: BIRCH
            seller: CEDAR
            security: UST-2031
            par: "1250000.50"
            price: 99.5
            tradeDate: "2026-03-02"
            settlementDate: "2026-03-02"
    UseFundForLiquidity:
      name: UseFundForLiquidity
      summary: "Uses the Clearing Fund's cash, or pledges the fund, to meet a need for liquidity."
      bindings: {amqp: {messageType: UseFundForLiquidity}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/UseFundForLiquidity"}
      examples: [{payload: {division: GSD, use: use-1, amount: "1250000.50"}}]
    WithdrawFromLossAllocation:
      name: WithdrawFromLossAllocation
      summary: "A Loss Allocation Withdrawal Notice."
      bindings: {amqp: {messageType: WithdrawFromLossAllocation}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/WithdrawFromLossAllocation"}
      examples: [{payload: {division: GSD, member: BIRCH, effectiveDate: "2026-03-02"}}]
    WithdrawSupplementalDeposit:
      name: WithdrawSupplementalDeposit
      summary: "Takes back Prefund Deposits whose holding period is over. All other deposits go back unasked."
      bindings: {amqp: {messageType: WithdrawSupplementalDeposit}}
      headers: {$ref: "#/components/schemas/CommandHeaders"}
      payload: {$ref: "#/components/schemas/WithdrawSupplementalDeposit"}
      examples: [{payload: {member: BIRCH, amount: "1250000.50"}}]
    ApprovalGranted:
      name: ApprovalGranted
      summary: "Answers GrantApproval."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: ApprovalGranted}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:ApprovalGranted"}}
          message: {$ref: "#/components/schemas/ApprovalGranted"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:ApprovalGranted"]
          message:
            division: GSD
            member: BIRCH
            approval: EarlyExit
            until: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    BacktestCompleted:
      name: BacktestCompleted
      summary: "One account's positions, replayed over history."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: BacktestCompleted}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:BacktestCompleted"}}
          message: {$ref: "#/components/schemas/BacktestCompleted"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:BacktestCompleted"]
          message:
            account: account-1
            model: Historical
            from: "2026-03-02"
            to: "2026-03-02"
            varAlone: {days: 1, exceptions: 1, percent: 2.5, averageMargin: "1250000.50", kupiec: 2.5, kupiecRejects: true}
            withCoverageComponent: {days: 1, exceptions: 1, percent: 2.5, averageMargin: "1250000.50", kupiec: 2.5, kupiecRejects: true}
            years:
            - year: 1
              varAlone: {days: 1, exceptions: 1, percent: 2.5, averageMargin: "1250000.50", kupiec: 2.5, kupiecRejects: true}
              withCoverageComponent: {days: 1, exceptions: 1, percent: 2.5, averageMargin: "1250000.50", kupiec: 2.5, kupiecRejects: true}
            warnings: [warnings-1]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    BillEstimated:
      name: BillEstimated
      summary: "From the what-if calculator: one member's bill at one size of loss."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: BillEstimated}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:BillEstimated"}}
          message: {$ref: "#/components/schemas/BillEstimated"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:BillEstimated"]
          message:
            division: GSD
            member: BIRCH
            loss: "1250000.50"
            staying: "1250000.50"
            withdrawing: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CapitalRequirementSet:
      name: CapitalRequirementSet
      summary: "Answers SetCapitalRequirement."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CapitalRequirementSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CapitalRequirementSet"}}
          message: {$ref: "#/components/schemas/CapitalRequirementSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CapitalRequirementSet"]
          message:
            quarterEnd: "2025-12-31"
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CashDeposited:
      name: CashDeposited
      summary: "Answers DepositCash."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CashDeposited}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CashDeposited"}}
          message: {$ref: "#/components/schemas/CashDeposited"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CashDeposited"]
          message:
            division: GSD
            member: BIRCH
            amount: "1250000.50"
            balance: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfAmountReviewed:
      name: CclfAmountReviewed
      summary: "For each member whose amount is higher on review. The next reset sets its amount."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfAmountReviewed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfAmountReviewed"}}
          message: {$ref: "#/components/schemas/CclfAmountReviewed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfAmountReviewed"]
          message:
            member: BIRCH
            total: "1250000.50"
            inForce: "1250000.50"
            nextReset: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfAmountSet:
      name: CclfAmountSet
      summary: "The most that one member can be required to finance."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfAmountSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfAmountSet"}}
          message: {$ref: "#/components/schemas/CclfAmountSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfAmountSet"]
          message:
            asOf: "2026-03-02"
            member: BIRCH
            regular: "1250000.50"
            supplemental: "1250000.50"
            total: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfAttestationOverdue:
      name: CclfAttestationOverdue
      summary: "A member had not attested by the close of the due date."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfAttestationOverdue}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfAttestationOverdue"}}
          message: {$ref: "#/components/schemas/CclfAttestationOverdue"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfAttestationOverdue"]
          message:
            member: BIRCH
            dueOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfAttestationRequested:
      name: CclfAttestationRequested
      summary: "Follows RequestCclfAttestation, or a reset whose schedule asks for it."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfAttestationRequested}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfAttestationRequested"}}
          message: {$ref: "#/components/schemas/CclfAttestationRequested"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfAttestationRequested"]
          message:
            member: BIRCH
            total: "1250000.50"
            dueOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfAttested:
      name: CclfAttested
      summary: "Answers AttestCclf or AcceptCclfAttestation."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfAttested}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfAttested"}}
          message: {$ref: "#/components/schemas/CclfAttested"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfAttested"]
          message:
            member: BIRCH
            officers: [officers-1]
            late: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfBuyerDefaulted:
      name: CclfBuyerDefaulted
      summary: "An Event of Default of the buyer: FICC has ceased to act for it."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfBuyerDefaulted}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfBuyerDefaulted"}}
          message: {$ref: "#/components/schemas/CclfBuyerDefaulted"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfBuyerDefaulted"]
          message:
            event: aspen-default
            transaction: transaction-1
            member: BIRCH
            outstanding: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfCloseOutAllowed:
      name: CclfCloseOutAllowed
      summary: "The buyer has the rights of a nondefaulting party."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfCloseOutAllowed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfCloseOutAllowed"}}
          message: {$ref: "#/components/schemas/CclfCloseOutAllowed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfCloseOutAllowed"]
          message:
            event: aspen-default
            transaction: transaction-1
            member: BIRCH
            outstanding: "1250000.50"
            corporationDefault: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfDeliverySettled:
      name: CclfDeliverySettled
      summary: "The financed part of a Deliver Obligation is satisfied, and its settlement is final."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfDeliverySettled}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfDeliverySettled"}}
          message: {$ref: "#/components/schemas/CclfDeliverySettled"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfDeliverySettled"]
          message:
            event: aspen-default
            member: BIRCH
            security: UST-2031
            par: "1250000.50"
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfEventDeclared:
      name: CclfEventDeclared
      summary: "Answers DeclareCclfEvent. The Important Notice to all Netting Members."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfEventDeclared}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfEventDeclared"}}
          message: {$ref: "#/components/schemas/CclfEventDeclared"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfEventDeclared"]
          message:
            event: aspen-default
            defaulter: ASPEN
            statement: statement-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfEventEnded:
      name: CclfEventEnded
      summary: "No repo of the event is open, and nothing waits to be financed."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfEventEnded}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfEventEnded"}}
          message: {$ref: "#/components/schemas/CclfEventEnded"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfEventEnded"]
          message:
            event: aspen-default
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfFinancingIntended:
      name: CclfFinancingIntended
      summary: "To each member that takes part of the Remaining Financing Amount."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfFinancingIntended}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfFinancingIntended"}}
          message: {$ref: "#/components/schemas/CclfFinancingIntended"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfFinancingIntended"]
          message:
            event: aspen-default
            member: BIRCH
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfFinancingRequired:
      name: CclfFinancingRequired
      summary: "To a Direct Affected Member, for each of its deliveries."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfFinancingRequired}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfFinancingRequired"}}
          message: {$ref: "#/components/schemas/CclfFinancingRequired"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfFinancingRequired"]
          message:
            event: aspen-default
            member: BIRCH
            security: UST-2031
            par: "1250000.50"
            amount: "1250000.50"
            parKept: "1250000.50"
            parToDeliver: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfFundingReport:
      name: CclfFundingReport
      summary: "A Netting Member's liquidity funding report, each Business Day."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfFundingReport}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfFundingReport"}}
          message: {$ref: "#/components/schemas/CclfFundingReport"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfFundingReport"]
          message:
            date: "2026-03-02"
            member: BIRCH
            regular: "1250000.50"
            supplemental: "1250000.50"
            total: "1250000.50"
            aggregateRegular: "1250000.50"
            aggregateSupplemental: "1250000.50"
            aggregateTotal: "1250000.50"
            coverage: "1250000.50"
            coverageOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfIncreaseAdvised:
      name: CclfIncreaseAdvised
      summary: "For an operator: a day's need and its buffer come to more than the facility."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfIncreaseAdvised}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfIncreaseAdvised"}}
          message: {$ref: "#/components/schemas/CclfIncreaseAdvised"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfIncreaseAdvised"]
          message:
            date: "2026-03-02"
            total: "1250000.50"
            inForce: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfIncreaseAnnounced:
      name: CclfIncreaseAnnounced
      summary: "Answers IncreaseCclf. The Important Notice of an increase. A CclfAmountSet follows for each member."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfIncreaseAnnounced}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfIncreaseAnnounced"}}
          message: {$ref: "#/components/schemas/CclfIncreaseAnnounced"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfIncreaseAnnounced"]
          message:
            total: "1250000.50"
            inForce: "1250000.50"
            effectiveOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfReportsPaused:
      name: CclfReportsPaused
      summary: "For an operator: liquidity needs have stopped coming. Reports start again with the next import."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfReportsPaused}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfReportsPaused"}}
          message: {$ref: "#/components/schemas/CclfReportsPaused"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfReportsPaused"]
          message:
            lastNeedsOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfRepurchased:
      name: CclfRepurchased
      summary: "A repo has ended, in whole or part."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfRepurchased}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfRepurchased"}}
          message: {$ref: "#/components/schemas/CclfRepurchased"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfRepurchased"]
          message:
            event: aspen-default
            transaction: transaction-1
            member: BIRCH
            par: "1250000.50"
            purchasePrice: "1250000.50"
            priceDifferential: "1250000.50"
            repurchasePrice: "1250000.50"
            outstanding: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfResetScheduled:
      name: CclfResetScheduled
      summary: "A reset lies ahead. At 09:00 on its date, a study as of the day before takes effect."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfResetScheduled}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfResetScheduled"}}
          message: {$ref: "#/components/schemas/CclfResetScheduled"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfResetScheduled"]
          message:
            resetOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfReviewed:
      name: CclfReviewed
      summary: "The quarterly review. Nothing changes before the next reset, whose total is then at least Total if that is an increase."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfReviewed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfReviewed"}}
          message: {$ref: "#/components/schemas/CclfReviewed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfReviewed"]
          message:
            asOf: "2026-03-02"
            total: "1250000.50"
            inForce: "1250000.50"
            nextReset: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfScheduleSet:
      name: CclfScheduleSet
      summary: "What ScheduleCclfResets has scheduled."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfScheduleSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfScheduleSet"}}
          message: {$ref: "#/components/schemas/CclfScheduleSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfScheduleSet"]
          message:
            firstReset: "2026-03-02"
            everyMonths: 1
            nextAt: "2026-03-02T10:00:00-05:00"
            asOf: "2026-03-02"
            tierCounting: Reached
            attest: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfShortfall:
      name: CclfShortfall
      summary: "For an operator: every member is at its Individual Total Amount, and this is still not financed."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfShortfall}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfShortfall"}}
          message: {$ref: "#/components/schemas/CclfShortfall"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfShortfall"]
          message:
            event: aspen-default
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfSized:
      name: CclfSized
      summary: "The size of the facility. One CclfAmountSet follows for each Netting Member."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfSized}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfSized"}}
          message: {$ref: "#/components/schemas/CclfSized"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfSized"]
          message:
            asOf: "2026-03-02"
            cover1: "1250000.50"
            buffer: "1250000.50"
            total: "1250000.50"
            regular: "1250000.50"
            supplemental: "1250000.50"
            warnings: [warnings-1]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfTerminationNotice:
      name: CclfTerminationNotice
      summary: "The buyer must deliver these securities to FICC on the Repurchase Date."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfTerminationNotice}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfTerminationNotice"}}
          message: {$ref: "#/components/schemas/CclfTerminationNotice"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfTerminationNotice"]
          message:
            event: aspen-default
            transaction: transaction-1
            member: BIRCH
            security: UST-2031
            par: "1250000.50"
            repurchaseDate: "2026-03-02"
            repurchasePrice: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfTransactionClosedOut:
      name: CclfTransactionClosedOut
      summary: "Answers CloseOutCclfTransaction."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfTransactionClosedOut}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfTransactionClosedOut"}}
          message: {$ref: "#/components/schemas/CclfTransactionClosedOut"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfTransactionClosedOut"]
          message:
            event: aspen-default
            transaction: transaction-1
            member: BIRCH
            purchasePrice: "1250000.50"
            repurchasePrice: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CclfTransactionOpened:
      name: CclfTransactionOpened
      summary: "A repo in which FICC is the seller, after DeclareCclfEvent or FinanceCclfDeliveries."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CclfTransactionOpened}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CclfTransactionOpened"}}
          message: {$ref: "#/components/schemas/CclfTransactionOpened"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CclfTransactionOpened"]
          message:
            event: aspen-default
            transaction: transaction-1
            member: BIRCH
            direct: true
            security: UST-2031
            par: "1250000.50"
            purchasePrice: "1250000.50"
            rate: 2.5
            purchaseDate: "2026-03-02"
            terminationDate: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CeasedToAct:
      name: CeasedToAct
      summary: "Answers CeaseToAct."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CeasedToAct}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CeasedToAct"}}
          message: {$ref: "#/components/schemas/CeasedToAct"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CeasedToAct"]
          message:
            event: aspen-default
            member: BIRCH
            divisions: [GSD]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CloseOutReported:
      name: CloseOutReported
      summary: "Answers ReportCloseOut."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CloseOutReported}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CloseOutReported"}}
          message: {$ref: "#/components/schemas/CloseOutReported"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CloseOutReported"]
          message:
            division: GSD
            member: BIRCH
            result: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CloseOutRequired:
      name: CloseOutRequired
      summary: "The member's open trades were ended by a Corporation Default: it must close them out and report the result."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CloseOutRequired}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CloseOutRequired"}}
          message: {$ref: "#/components/schemas/CloseOutRequired"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CloseOutRequired"]
          message:
            division: GSD
            member: BIRCH
            trades: 1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    ClosureSet:
      name: ClosureSet
      summary: "Answers SetClosure."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: ClosureSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:ClosureSet"}}
          message: {$ref: "#/components/schemas/ClosureSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:ClosureSet"]
          message:
            calendar: Ficc
            date: "2026-03-02"
            closed: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CollateralPriceMissing:
      name: CollateralPriceMissing
      summary: "The collateral table gave a security no price."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CollateralPriceMissing}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CollateralPriceMissing"}}
          message: {$ref: "#/components/schemas/CollateralPriceMissing"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CollateralPriceMissing"]
          message:
            security: UST-2031
            date: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CollateralPriceStale:
      name: CollateralPriceStale
      summary: "A pledged security has no recent price. It counts at its last one."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CollateralPriceStale}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CollateralPriceStale"}}
          message: {$ref: "#/components/schemas/CollateralPriceStale"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CollateralPriceStale"]
          message:
            division: GSD
            security: UST-2031
            pricedOn: "2026-03-02"
            price: 99.5
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CollateralRefusalSet:
      name: CollateralRefusalSet
      summary: "Answers SetCollateralRefusal."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CollateralRefusalSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CollateralRefusalSet"}}
          message: {$ref: "#/components/schemas/CollateralRefusalSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CollateralRefusalSet"]
          message:
            division: GSD
            class: Treasury
            refused: true
            by: risk-desk
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CollateralSubstituted:
      name: CollateralSubstituted
      summary: "What went back after SubstituteCollateral. What came in has its own notices."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CollateralSubstituted}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CollateralSubstituted"}}
          message: {$ref: "#/components/schemas/CollateralSubstituted"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CollateralSubstituted"]
          message:
            division: GSD
            member: BIRCH
            cash: "1250000.50"
            netWithdrawal: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CorporateContributionApplied:
      name: CorporateContributionApplied
      summary: "What the Corporate Contribution bore of one loss."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CorporateContributionApplied}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CorporateContributionApplied"}}
          message: {$ref: "#/components/schemas/CorporateContributionApplied"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CorporateContributionApplied"]
          message:
            division: GSD
            event: aspen-default
            loss: loss-1
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CorporateContributionReduced:
      name: CorporateContributionReduced
      summary: "A draw has reduced the contribution for every Event Period that begins by Until."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CorporateContributionReduced}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CorporateContributionReduced"}}
          message: {$ref: "#/components/schemas/CorporateContributionReduced"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CorporateContributionReduced"]
          message:
            remaining: "1250000.50"
            firstDrawnOn: "2026-03-02"
            until: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CorporationDefaultDeclared:
      name: CorporationDefaultDeclared
      summary: "Answers DeclareCorporationDefault."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CorporationDefaultDeclared}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CorporationDefaultDeclared"}}
          message: {$ref: "#/components/schemas/CorporationDefaultDeclared"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CorporationDefaultDeclared"]
          message:
            division: GSD
            tradesEnded: 1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CreditFacilitySet:
      name: CreditFacilitySet
      summary: "Answers SetCreditFacility."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CreditFacilitySet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CreditFacilitySet"}}
          message: {$ref: "#/components/schemas/CreditFacilitySet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CreditFacilitySet"]
          message:
            effectiveDate: "2026-03-02"
            maturityDate: "2026-03-02"
            firstCalculationDate: "2026-03-02"
            secondCalculationDate: "2026-03-02"
            resetDate: "2026-03-02"
            returnOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CrossPaymentReceived:
      name: CrossPaymentReceived
      summary: "Answers RecordCrossPayment."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CrossPaymentReceived}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CrossPaymentReceived"}}
          message: {$ref: "#/components/schemas/CrossPaymentReceived"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CrossPaymentReceived"]
          message:
            division: GSD
            payment: payment-1
            event: aspen-default
            agreement: CrossGuaranty
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CrossPaymentReleased:
      name: CrossPaymentReleased
      summary: "Answers ReleaseCrossPayment."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CrossPaymentReleased}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CrossPaymentReleased"}}
          message: {$ref: "#/components/schemas/CrossPaymentReleased"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CrossPaymentReleased"]
          message:
            division: GSD
            payment: payment-1
            recovered: "1250000.50"
            by: risk-desk
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CrossPaymentRepaid:
      name: CrossPaymentRepaid
      summary: "Answers RepayCrossPayment. The parts sum to Amount."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CrossPaymentRepaid}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CrossPaymentRepaid"}}
          message: {$ref: "#/components/schemas/CrossPaymentRepaid"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CrossPaymentRepaid"]
          message:
            division: GSD
            payment: payment-1
            amount: "1250000.50"
            fromHeld: "1250000.50"
            fromDeposits: "1250000.50"
            shortfall: "1250000.50"
            by: risk-desk
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DefaulterDebtRecorded:
      name: DefaulterDebtRecorded
      summary: "What a defaulter owes for the event: all its losses, less its own resources and what has been recovered."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DefaulterDebtRecorded}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DefaulterDebtRecorded"}}
          message: {$ref: "#/components/schemas/DefaulterDebtRecorded"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DefaulterDebtRecorded"]
          message:
            division: GSD
            event: aspen-default
            member: BIRCH
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DefaulterHoldsSupplementalDeposit:
      name: DefaulterHoldsSupplementalDeposit
      summary: "For an operator, who may send ApplySupplementalDeposit before the deposits go back on their dates."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DefaulterHoldsSupplementalDeposit}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DefaulterHoldsSupplementalDeposit"}}
          message: {$ref: "#/components/schemas/DefaulterHoldsSupplementalDeposit"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DefaulterHoldsSupplementalDeposit"]
          message:
            member: BIRCH
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DefaultersDepositReleased:
      name: DefaultersDepositReleased
      summary: "The default needs no more of the member's deposit, which is now a leaver's."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DefaultersDepositReleased}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DefaultersDepositReleased"}}
          message: {$ref: "#/components/schemas/DefaultersDepositReleased"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DefaultersDepositReleased"]
          message:
            division: GSD
            member: BIRCH
            cash: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DepositApplied:
      name: DepositApplied
      summary: "What a claim took from a member's deposit."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DepositApplied}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DepositApplied"}}
          message: {$ref: "#/components/schemas/DepositApplied"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DepositApplied"]
          message:
            division: GSD
            member: BIRCH
            use: DefaultLoss
            claim: claim-1
            amount: "1250000.50"
            cash: "1250000.50"
            balance: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DepositCallMet:
      name: DepositCallMet
      summary: "Nothing is left to pay on the call."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DepositCallMet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DepositCallMet"}}
          message: {$ref: "#/components/schemas/DepositCallMet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DepositCallMet"]
          message:
            division: GSD
            member: BIRCH
            call: 1
            late: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DepositCallMissed:
      name: DepositCallMissed
      summary: "The call stays open. Backstop does nothing more about it."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DepositCallMissed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DepositCallMissed"}}
          message: {$ref: "#/components/schemas/DepositCallMissed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DepositCallMissed"]
          message:
            division: GSD
            member: BIRCH
            call: 1
            amount: "1250000.50"
            dueAt: "2026-03-02T10:00:00-05:00"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DepositCalled:
      name: DepositCalled
      summary: "A member must add to its deposit by a set time."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DepositCalled}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DepositCalled"}}
          message: {$ref: "#/components/schemas/DepositCalled"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DepositCalled"]
          message:
            division: GSD
            member: BIRCH
            call: 1
            kind: Initial
            amount: "1250000.50"
            inCashOrTreasuries: "1250000.50"
            inCash: "1250000.50"
            dueAt: "2026-03-02T10:00:00-05:00"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DepositDeadlineExtended:
      name: DepositDeadlineExtended
      summary: "Answers ExtendDepositDeadline, once for each call."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DepositDeadlineExtended}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DepositDeadlineExtended"}}
          message: {$ref: "#/components/schemas/DepositDeadlineExtended"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DepositDeadlineExtended"]
          message:
            division: GSD
            member: BIRCH
            call: 1
            dueAt: "2026-03-02T10:00:00-05:00"
            by: risk-desk
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DepositFormSet:
      name: DepositFormSet
      summary: "Answers SetDepositForm."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DepositFormSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DepositFormSet"}}
          message: {$ref: "#/components/schemas/DepositFormSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DepositFormSet"]
          message:
            division: GSD
            member: BIRCH
            by: risk-desk
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DepositReturnScheduled:
      name: DepositReturnScheduled
      summary: "When a leaver's deposit will go back."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DepositReturnScheduled}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DepositReturnScheduled"}}
          message: {$ref: "#/components/schemas/DepositReturnScheduled"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DepositReturnScheduled"]
          message:
            division: GSD
            member: BIRCH
            countedFrom: "2026-03-02"
            cashAndSecuritiesOn: "2026-03-02"
            lettersOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DepositReturnWaiting:
      name: DepositReturnWaiting
      summary: "The days to a leaver's return have not begun, or have stopped."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DepositReturnWaiting}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DepositReturnWaiting"}}
          message: {$ref: "#/components/schemas/DepositReturnWaiting"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DepositReturnWaiting"]
          message:
            division: GSD
            member: BIRCH
            waitsFor: [waits-for-1]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    DepositReturned:
      name: DepositReturned
      summary: "What went back to a leaver."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: DepositReturned}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:DepositReturned"}}
          message: {$ref: "#/components/schemas/DepositReturned"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:DepositReturned"]
          message:
            division: GSD
            member: BIRCH
            cash: "1250000.50"
            retained: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    EventPeriodEnded:
      name: EventPeriodEnded
      summary: "No more events join it. Losses from its events still belong to it."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: EventPeriodEnded}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:EventPeriodEnded"}}
          message: {$ref: "#/components/schemas/EventPeriodEnded"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:EventPeriodEnded"]
          message:
            division: GSD
            firstDay: "2026-03-02"
            lastDay: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    EventPeriodOpened:
      name: EventPeriodOpened
      summary: "An event has opened an Event Period."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: EventPeriodOpened}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:EventPeriodOpened"}}
          message: {$ref: "#/components/schemas/EventPeriodOpened"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:EventPeriodOpened"]
          message:
            division: GSD
            firstDay: "2026-03-02"
            lastDay: "2026-03-02"
            event: aspen-default
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    ExcessReturned:
      name: ExcessReturned
      summary: "What went back after RequestExcessReturn."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: ExcessReturned}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:ExcessReturned"}}
          message: {$ref: "#/components/schemas/ExcessReturned"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:ExcessReturned"]
          message:
            division: GSD
            member: BIRCH
            cash: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    ExpirationPeriodAnnounced:
      name: ExpirationPeriodAnnounced
      summary: "The dates of a month's Special cycle, given as the month opens."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: ExpirationPeriodAnnounced}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:ExpirationPeriodAnnounced"}}
          message: {$ref: "#/components/schemas/ExpirationPeriodAnnounced"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:ExpirationPeriodAnnounced"]
          message:
            firstDay: "2026-03-02"
            lastDay: "2026-03-02"
            calculationDate: "2026-03-02"
            dueOn: "2026-03-02"
            returnOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundDebtCharged:
      name: FundDebtCharged
      summary: "What a member owes after RecordIndemnityClaim, RecordReimbursementDue or SecureBrokerLoan."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundDebtCharged}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundDebtCharged"}}
          message: {$ref: "#/components/schemas/FundDebtCharged"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundDebtCharged"]
          message:
            division: GSD
            member: BIRCH
            claim: claim-1
            kind: IndemnityShare
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundDebtPaid:
      name: FundDebtPaid
      summary: "Answers PayFundDebt or ApplyDepositToDebt."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundDebtPaid}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundDebtPaid"}}
          message: {$ref: "#/components/schemas/FundDebtPaid"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundDebtPaid"]
          message:
            division: GSD
            member: BIRCH
            claim: claim-1
            amount: "1250000.50"
            outstanding: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundDecisionLapsed:
      name: FundDecisionLapsed
      summary: "There is no longer anything to decide."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundDecisionLapsed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundDecisionLapsed"}}
          message: {$ref: "#/components/schemas/FundDecisionLapsed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundDecisionLapsed"]
          message:
            decision: 1
            division: GSD
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundDecisionMade:
      name: FundDecisionMade
      summary: "Answers DecideFundMatter."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundDecisionMade}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundDecisionMade"}}
          message: {$ref: "#/components/schemas/FundDecisionMade"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundDecisionMade"]
          message:
            decision: 1
            division: GSD
            approved: true
            by: risk-desk
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundDecisionNeeded:
      name: FundDecisionNeeded
      summary: "The rules leave something to the Corporation, and it waits for DecideFundMatter."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundDecisionNeeded}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundDecisionNeeded"}}
          message: {$ref: "#/components/schemas/FundDecisionNeeded"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundDecisionNeeded"]
          message:
            decision: 1
            division: GSD
            kind: Return
            question: question-1
            reason: reason-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundDecisionsListed:
      name: FundDecisionsListed
      summary: "Answers ListFundDecisions."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundDecisionsListed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundDecisionsListed"}}
          message: {$ref: "#/components/schemas/FundDecisionsListed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundDecisionsListed"]
          message:
            decisions:
            - decision: 1
              division: GSD
              kind: Return
              question: question-1
              reason: reason-1
              since: "2026-03-02T10:00:00-05:00"
              outcome: outcome-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundIncomeCredited:
      name: FundIncomeCredited
      summary: "A member's share of RecordFundInterest or RecordCoupon."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundIncomeCredited}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundIncomeCredited"}}
          message: {$ref: "#/components/schemas/FundIncomeCredited"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundIncomeCredited"]
          message:
            division: GSD
            member: BIRCH
            amount: "1250000.50"
            cash: "1250000.50"
            withheld: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundLossDeclared:
      name: FundLossDeclared
      summary: "A loss that arose in the Clearing Fund, which goes down the waterfall at once."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundLossDeclared}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundLossDeclared"}}
          message: {$ref: "#/components/schemas/FundLossDeclared"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundLossDeclared"]
          message:
            division: GSD
            event: aspen-default
            isDefault: true
            source: source-1
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundStatement:
      name: FundStatement
      summary: "All that a member's treasury needs for the day. It is also the notice of an Excess Clearing Fund Deposit."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundStatement}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundStatement"}}
          message: {$ref: "#/components/schemas/FundStatement"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundStatement"]
          message:
            division: GSD
            member: BIRCH
            date: "2026-03-02"
            components: [{step: "An input of the amount"}]
            holdings: [{asset: asset-1, marketValue: "1250000.50", value: "1250000.50"}]
            actualDeposit: "1250000.50"
            deficit: "1250000.50"
            excess: "1250000.50"
            returnableCash: "1250000.50"
            due: [{what: what-1, amount: "1250000.50"}]
            warnings: [warnings-1]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundUseRepaid:
      name: FundUseRepaid
      summary: "Follows RepayFundUse, RestoreFundUse, or a defaulter's deposit meeting a use."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundUseRepaid}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundUseRepaid"}}
          message: {$ref: "#/components/schemas/FundUseRepaid"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundUseRepaid"]
          message:
            division: GSD
            use: use-1
            amount: "1250000.50"
            outstanding: "1250000.50"
            afterLoss: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    FundUsed:
      name: FundUsed
      summary: "Answers UseFundForLiquidity."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: FundUsed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:FundUsed"}}
          message: {$ref: "#/components/schemas/FundUsed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:FundUsed"]
          message:
            division: GSD
            use: use-1
            amount: "1250000.50"
            fromCash: "1250000.50"
            borrowed: "1250000.50"
            repayBy: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    InterimCalculationScheduled:
      name: InterimCalculationScheduled
      summary: "Regular deposits and Commitments have fallen by more than the threshold."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: InterimCalculationScheduled}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:InterimCalculationScheduled"}}
          message: {$ref: "#/components/schemas/InterimCalculationScheduled"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:InterimCalculationScheduled"]
          message:
            decrease: "1250000.50"
            calculationDate: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    IntradayCallOrdered:
      name: IntradayCallOrdered
      summary: "Answers CallDepositIntraday."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: IntradayCallOrdered}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:IntradayCallOrdered"}}
          message: {$ref: "#/components/schemas/IntradayCallOrdered"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:IntradayCallOrdered"]
          message:
            division: GSD
            member: BIRCH
            by: risk-desk
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    LetterOfCreditDeposited:
      name: LetterOfCreditDeposited
      summary: "Answers DepositLetterOfCredit."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: LetterOfCreditDeposited}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:LetterOfCreditDeposited"}}
          message: {$ref: "#/components/schemas/LetterOfCreditDeposited"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:LetterOfCreditDeposited"]
          message:
            division: GSD
            member: BIRCH
            letter: letter-1
            amount: "1250000.50"
            expires: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    LiquidatingTradeRecorded:
      name: LiquidatingTradeRecorded
      summary: "Answers RecordLiquidatingTrade."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: LiquidatingTradeRecorded}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:LiquidatingTradeRecorded"}}
          message: {$ref: "#/components/schemas/LiquidatingTradeRecorded"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:LiquidatingTradeRecorded"]
          message:
            event: aspen-default
            security: UST-2031
            par: "1250000.50"
            settlementDate: "2026-03-02"
            unfinanced: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    LiquidityCalculationFailed:
      name: LiquidityCalculationFailed
      summary: "For an operator: a calculation fell due and could not be made. What was in force stays so."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: LiquidityCalculationFailed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:LiquidityCalculationFailed"}}
          message: {$ref: "#/components/schemas/LiquidityCalculationFailed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:LiquidityCalculationFailed"]
          message:
            division: GSD
            calculation: calculation-1
            asOf: "2026-03-02"
            reason: reason-1
            detail: detail-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    LiquidityCallAdvised:
      name: LiquidityCallAdvised
      summary: "For an operator: a need is not covered, and the Corporation may send MakeLiquidityCall."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: LiquidityCallAdvised}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:LiquidityCallAdvised"}}
          message: {$ref: "#/components/schemas/LiquidityCallAdvised"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:LiquidityCallAdvised"]
          message:
            basis: Regular
            date: "2026-03-02"
            member: BIRCH
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    LossAllocationNotice:
      name: LossAllocationNotice
      summary: "What a member must pay. There is one for each member, loss and round."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: LossAllocationNotice}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:LossAllocationNotice"}}
          message: {$ref: "#/components/schemas/LossAllocationNotice"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:LossAllocationNotice"]
          message:
            division: GSD
            eventPeriod: "2026-03-02"
            event: aspen-default
            loss: loss-1
            basis: TierOne
            member: BIRCH
            amount: "1250000.50"
            issuedOn: "2026-03-02"
            dueOn: "2026-03-02"
            statement: statement-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    LossHeld:
      name: LossHeld
      summary: "Answers DetermineLoss when a figure is missing. The loss waits, whole, and goes on by itself when what is missing arrives."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: LossHeld}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:LossHeld"}}
          message: {$ref: "#/components/schemas/LossHeld"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:LossHeld"]
          message:
            division: GSD
            event: aspen-default
            loss: loss-1
            amount: "1250000.50"
            missing: [missing-1]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    LossUnallocated:
      name: LossUnallocated
      summary: "Nobody is left to take this much of a loss."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: LossUnallocated}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:LossUnallocated"}}
          message: {$ref: "#/components/schemas/LossUnallocated"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:LossUnallocated"]
          message:
            division: GSD
            event: aspen-default
            loss: loss-1
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MarginAdjusted:
      name: MarginAdjusted
      summary: "Answers AdjustMargin."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MarginAdjusted}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MarginAdjusted"}}
          message: {$ref: "#/components/schemas/MarginAdjusted"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MarginAdjusted"]
          message:
            account: account-1
            component: ValueAtRisk
            amount: "1250000.50"
            reason: reason-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MarginCalculated:
      name: MarginCalculated
      summary: "The figure for one account or set of Aggregated Accounts."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MarginCalculated}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MarginCalculated"}}
          message: {$ref: "#/components/schemas/MarginCalculated"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MarginCalculated"]
          message:
            account: account-1
            asOf: "2026-03-02"
            intraday: true
            model: Historical
            markToMarket: "1250000.50"
            valueAtRisk: "1250000.50"
            cashObligation: "1250000.50"
            endOfDayCharge: "1250000.50"
            grossPositions: "1250000.50"
            minimumCharge: "1250000.50"
            coverageComponent: "1250000.50"
            specialCharge: "1250000.50"
            differential: "1250000.50"
            required: "1250000.50"
            warnings: [warnings-1]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MarginImpactCalculated:
      name: MarginImpactCalculated
      summary: "What further trades would do to an account's requirement."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MarginImpactCalculated}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MarginImpactCalculated"}}
          message: {$ref: "#/components/schemas/MarginImpactCalculated"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MarginImpactCalculated"]
          message:
            account: account-1
            before: "1250000.50"
            after: "1250000.50"
            change: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MarginModelSet:
      name: MarginModelSet
      summary: "Answers SetMarginModel."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MarginModelSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MarginModelSet"}}
          message: {$ref: "#/components/schemas/MarginModelSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MarginModelSet"]
          message:
            model: Historical
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MarginNotCalculated:
      name: MarginNotCalculated
      summary: "An account has no figure, and its member's Required Fund Deposit stays as it was."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MarginNotCalculated}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MarginNotCalculated"}}
          message: {$ref: "#/components/schemas/MarginNotCalculated"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MarginNotCalculated"]
          message:
            account: account-1
            asOf: "2026-03-02"
            reason: reason-1
            detail: detail-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MarginRequirementSet:
      name: MarginRequirementSet
      summary: "The sum of a member's figures has become its Required Fund Deposit in MBSD."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MarginRequirementSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MarginRequirementSet"}}
          message: {$ref: "#/components/schemas/MarginRequirementSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MarginRequirementSet"]
          message:
            member: BIRCH
            from: "2026-03-02"
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MemberFlagged:
      name: MemberFlagged
      summary: "Answers FlagMember."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MemberFlagged}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MemberFlagged"}}
          message: {$ref: "#/components/schemas/MemberFlagged"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MemberFlagged"]
          message:
            division: GSD
            member: BIRCH
            reason: ActivityChange
            flagged: true
            by: risk-desk
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MemberReadmitted:
      name: MemberReadmitted
      summary: "Answers ReadmitMember."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MemberReadmitted}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MemberReadmitted"}}
          message: {$ref: "#/components/schemas/MemberReadmitted"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MemberReadmitted"]
          message:
            division: GSD
            member: BIRCH
            from: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MembershipEnded:
      name: MembershipEnded
      summary: "A Termination Date, or a withdrawal's effective date, has come."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MembershipEnded}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MembershipEnded"}}
          message: {$ref: "#/components/schemas/MembershipEnded"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MembershipEnded"]
          message:
            division: GSD
            member: BIRCH
            date: "2026-03-02"
            ends: Membership
            detail: detail-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MessageReplayed:
      name: MessageReplayed
      summary: "A message that was set aside has been sent back, and its service has taken it."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MessageReplayed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MessageReplayed"}}
          message: {$ref: "#/components/schemas/MessageReplayed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MessageReplayed"]
          message:
            queue: queue-1
            message: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    MessageSetAside:
      name: MessageSetAside
      summary: "An alert: a message could not be read or handled, and waits in the error queue, or cannot leave an outbox."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: MessageSetAside}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:MessageSetAside"}}
          message: {$ref: "#/components/schemas/MessageSetAside"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:MessageSetAside"]
          message:
            queue: queue-1
            cause: cause-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    NetAmountDetermined:
      name: NetAmountDetermined
      summary: "A member's one amount, after DetermineNetAmounts."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: NetAmountDetermined}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:NetAmountDetermined"}}
          message: {$ref: "#/components/schemas/NetAmountDetermined"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:NetAmountDetermined"]
          message:
            division: GSD
            member: BIRCH
            amount: "1250000.50"
            dueOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    NextRoundScheduled:
      name: NextRoundScheduled
      summary: "The round is full, and this much of the Event Period's losses waits for the next."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: NextRoundScheduled}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:NextRoundScheduled"}}
          message: {$ref: "#/components/schemas/NextRoundScheduled"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:NextRoundScheduled"]
          message:
            division: GSD
            eventPeriod: "2026-03-02"
            round: 1
            opensAt: "2026-03-02T10:00:00-05:00"
            waiting: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    NonDefaultLossDeclared:
      name: NonDefaultLossDeclared
      summary: "Answers DeclareNonDefaultLoss."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: NonDefaultLossDeclared}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:NonDefaultLossDeclared"}}
          message: {$ref: "#/components/schemas/NonDefaultLossDeclared"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:NonDefaultLossDeclared"]
          message:
            event: aspen-default
            divisions: [GSD]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    NothingToNet:
      name: NothingToNet
      summary: "Answers DetermineNetAmounts when no member has an amount."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: NothingToNet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:NothingToNet"}}
          message: {$ref: "#/components/schemas/NothingToNet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:NothingToNet"]
          message:
            division: GSD
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    NoticeCancelled:
      name: NoticeCancelled
      summary: "The member withdrew in time from an earlier round, so this later notice falls away."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: NoticeCancelled}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:NoticeCancelled"}}
          message: {$ref: "#/components/schemas/NoticeCancelled"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:NoticeCancelled"]
          message:
            division: GSD
            member: BIRCH
            notice: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            event: aspen-default
            round: 1
            amount: "1250000.50"
            returned: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    OpenCommitmentReport:
      name: OpenCommitmentReport
      summary: "An account's compared positions, with each trade's profit or loss. A long report comes in parts."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: OpenCommitmentReport}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:OpenCommitmentReport"}}
          message: {$ref: "#/components/schemas/OpenCommitmentReport"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:OpenCommitmentReport"]
          message:
            account: account-1
            asOf: "2026-03-02"
            part: 1
            parts: 1
            lines:
            - trade: T-1001
              account: account-1
              security: UST-2031
              type: Outright
              par: "1250000.50"
              price: 99.5
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    ParameterSet:
      name: ParameterSet
      summary: "Answers SetParameter."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: ParameterSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:ParameterSet"}}
          message: {$ref: "#/components/schemas/ParameterSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:ParameterSet"]
          message:
            name: name-1
            from: "2026-03-02"
            value: 2.5
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    PaymentOverdue:
      name: PaymentOverdue
      summary: "A notice was unpaid at the close of its due date. Backstop does nothing more about it until an operator says so."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: PaymentOverdue}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:PaymentOverdue"}}
          message: {$ref: "#/components/schemas/PaymentOverdue"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:PaymentOverdue"]
          message:
            division: GSD
            member: BIRCH
            notice: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            event: aspen-default
            dueOn: "2026-03-02"
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    PaymentRecorded:
      name: PaymentRecorded
      summary: "What RecordPayment or ApplyDepositToOverdue paid on one notice."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: PaymentRecorded}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:PaymentRecorded"}}
          message: {$ref: "#/components/schemas/PaymentRecorded"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:PaymentRecorded"]
          message:
            division: GSD
            member: BIRCH
            notice: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            amount: "1250000.50"
            outstanding: "1250000.50"
            fromDeposit: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    QualifyingResourcesSet:
      name: QualifyingResourcesSet
      summary: "Answers SetQualifyingResources."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: QualifyingResourcesSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:QualifyingResourcesSet"}}
          message: {$ref: "#/components/schemas/QualifyingResourcesSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:QualifyingResourcesSet"]
          message:
            from: "2026-03-02"
            amount: "1250000.50"
            proRata: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    ReapplicationAllowed:
      name: ReapplicationAllowed
      summary: "Answers PayToReapply."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: ReapplicationAllowed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:ReapplicationAllowed"}}
          message: {$ref: "#/components/schemas/ReapplicationAllowed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:ReapplicationAllowed"]
          message:
            division: GSD
            member: BIRCH
            withdrawal: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    ReapplicationQuoted:
      name: ReapplicationQuoted
      summary: "Answers QuoteReapplication."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: ReapplicationQuoted}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:ReapplicationQuoted"}}
          message: {$ref: "#/components/schemas/ReapplicationQuoted"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:ReapplicationQuoted"]
          message:
            division: GSD
            member: BIRCH
            avoided: "1250000.50"
            interest: "1250000.50"
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    RecoveryCredited:
      name: RecoveryCredited
      summary: "One party's share of a recovery, after RecordRecovery."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: RecoveryCredited}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:RecoveryCredited"}}
          message: {$ref: "#/components/schemas/RecoveryCredited"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:RecoveryCredited"]
          message:
            division: GSD
            event: aspen-default
            party: BIRCH
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    RecoveryRecorded:
      name: RecoveryRecorded
      summary: "Answers RecordRecovery. Where a net recovery went. The parts sum to Amount."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: RecoveryRecorded}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:RecoveryRecorded"}}
          message: {$ref: "#/components/schemas/RecoveryRecorded"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:RecoveryRecorded"]
          message:
            division: GSD
            event: aspen-default
            amount: "1250000.50"
            reducedWaiting: "1250000.50"
            credited: "1250000.50"
            reducedUnallocated: "1250000.50"
            surplus: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    Refused:
      name: Refused
      summary: "A command broke a rule, and changed nothing. There is exactly one for each refused command."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: Refused}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:Refused"}}
          message: {$ref: "#/components/schemas/Refused"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:Refused"]
          message:
            command: DepositCash
            reason: reason-1
            detail: detail-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    RepaymentDepositSet:
      name: RepaymentDepositSet
      summary: "What a member must keep on deposit, beyond its Required Fund Deposit, because a payment was applied for its benefit."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: RepaymentDepositSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:RepaymentDepositSet"}}
          message: {$ref: "#/components/schemas/RepaymentDepositSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:RepaymentDepositSet"]
          message:
            division: GSD
            member: BIRCH
            payment: payment-1
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    RoundOpened:
      name: RoundOpened
      summary: "A round has opened, in its turn or on OpenRoundEarly."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: RoundOpened}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:RoundOpened"}}
          message: {$ref: "#/components/schemas/RoundOpened"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:RoundOpened"]
          message:
            division: GSD
            eventPeriod: "2026-03-02"
            round: 1
            withdrawBy: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    RulesCompared:
      name: RulesCompared
      summary: "From the what-if calculator: what a member, or CORPORATION, bears under the rule before 2018 and under this one."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: RulesCompared}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:RulesCompared"}}
          message: {$ref: "#/components/schemas/RulesCompared"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:RulesCompared"]
          message:
            division: GSD
            party: BIRCH
            before2018: "1250000.50"
            now: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SecurityPledged:
      name: SecurityPledged
      summary: "Answers PledgeSecurity."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SecurityPledged}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SecurityPledged"}}
          message: {$ref: "#/components/schemas/SecurityPledged"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SecurityPledged"]
          message:
            division: GSD
            member: BIRCH
            security: UST-2031
            par: "1250000.50"
            value: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalBalanceChanged:
      name: SupplementalBalanceChanged
      summary: "What the Clearing Fund holds for a member under NSCC Rule 4(A), apart from its Required Deposit."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalBalanceChanged}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalBalanceChanged"}}
          message: {$ref: "#/components/schemas/SupplementalBalanceChanged"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalBalanceChanged"]
          message:
            member: BIRCH
            movement: Paid
            change: "1250000.50"
            balance: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalDemandReduced:
      name: SupplementalDemandReduced
      summary: "A recalculation has cancelled some or all of what was unpaid."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalDemandReduced}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalDemandReduced"}}
          message: {$ref: "#/components/schemas/SupplementalDemandReduced"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalDemandReduced"]
          message:
            member: BIRCH
            notice: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            amount: "1250000.50"
            outstanding: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalDepositApplied:
      name: SupplementalDepositApplied
      summary: "Answers ApplySupplementalDeposit."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalDepositApplied}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalDepositApplied"}}
          message: {$ref: "#/components/schemas/SupplementalDepositApplied"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalDepositApplied"]
          message:
            member: BIRCH
            basis: Regular
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalDepositDue:
      name: SupplementalDepositDue
      summary: "What a member must wire, on top of what it holds or has been asked for already."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalDepositDue}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalDepositDue"}}
          message: {$ref: "#/components/schemas/SupplementalDepositDue"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalDepositDue"]
          message:
            member: BIRCH
            basis: Regular
            amount: "1250000.50"
            dueOn: "2026-03-02"
            dueAt: "2026-03-02T10:00:00-05:00"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalDepositOverdue:
      name: SupplementalDepositOverdue
      summary: "For the member and an operator, who may send DebitSupplementalDeposit."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalDepositOverdue}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalDepositOverdue"}}
          message: {$ref: "#/components/schemas/SupplementalDepositOverdue"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalDepositOverdue"]
          message:
            member: BIRCH
            basis: Regular
            notice: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            amount: "1250000.50"
            dueOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalDepositReceived:
      name: SupplementalDepositReceived
      summary: "Answers PaySupplementalDeposit, DepositPrefund or DebitSupplementalDeposit."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalDepositReceived}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalDepositReceived"}}
          message: {$ref: "#/components/schemas/SupplementalDepositReceived"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalDepositReceived"]
          message:
            member: BIRCH
            basis: Regular
            amount: "1250000.50"
            debited: true
            outstanding: "1250000.50"
            returnOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalDepositRequired:
      name: SupplementalDepositRequired
      summary: "A member's Liquidity Obligation, and the whole deposit that satisfies it."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalDepositRequired}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalDepositRequired"}}
          message: {$ref: "#/components/schemas/SupplementalDepositRequired"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalDepositRequired"]
          message:
            basis: Regular
            asOf: "2026-03-02"
            member: BIRCH
            obligation: "1250000.50"
            deposit: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalDepositReturned:
      name: SupplementalDepositReturned
      summary: "A deposit has gone back, on its date or on WithdrawSupplementalDeposit."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalDepositReturned}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalDepositReturned"}}
          message: {$ref: "#/components/schemas/SupplementalDepositReturned"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalDepositReturned"]
          message:
            member: BIRCH
            basis: Regular
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalEditionChosen:
      name: SupplementalEditionChosen
      summary: "Answers ChooseSupplementalEdition."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalEditionChosen}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalEditionChosen"}}
          message: {$ref: "#/components/schemas/SupplementalEditionChosen"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalEditionChosen"]
          message:
            edition: Periodic
            from: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalLiquidityReport:
      name: SupplementalLiquidityReport
      summary: "A member's monthly information."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalLiquidityReport}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalLiquidityReport"}}
          message: {$ref: "#/components/schemas/SupplementalLiquidityReport"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalLiquidityReport"]
          message:
            month: "2026-03-02"
            member: BIRCH
            peakNeed: "1250000.50"
            days: [{date: "2026-03-02", peakExposure: "1250000.50", percent: 2.5}]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalLiquiditySized:
      name: SupplementalLiquiditySized
      summary: "The totals of one calculation. A notice follows for each member with an obligation."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalLiquiditySized}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalLiquiditySized"}}
          message: {$ref: "#/components/schemas/SupplementalLiquiditySized"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalLiquiditySized"]
          message:
            basis: Regular
            asOf: "2026-03-02"
            obligations: "1250000.50"
            deposits: "1250000.50"
            providers: 1
            warnings: [warnings-1]
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalObligationEstimated:
      name: SupplementalObligationEstimated
      summary: "The estimate that comes before the first tranche."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalObligationEstimated}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalObligationEstimated"}}
          message: {$ref: "#/components/schemas/SupplementalObligationEstimated"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalObligationEstimated"]
          message:
            asOf: "2026-03-02"
            member: BIRCH
            obligation: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    SupplementalReturnScheduled:
      name: SupplementalReturnScheduled
      summary: "After a recalculation: when each part of a member's Regular deposit goes back. It replaces the dates given before."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: SupplementalReturnScheduled}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:SupplementalReturnScheduled"}}
          message: {$ref: "#/components/schemas/SupplementalReturnScheduled"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:SupplementalReturnScheduled"]
          message:
            member: BIRCH
            amount: "1250000.50"
            returnOn: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    TableImported:
      name: TableImported
      summary: "Answers each import of a table."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: TableImported}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:TableImported"}}
          message: {$ref: "#/components/schemas/TableImported"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:TableImported"]
          message:
            table: table-1
            rows: 1
            changed: 1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    TerminationAccepted:
      name: TerminationAccepted
      summary: "Follows AcceptTermination, or the last day for acceptance."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: TerminationAccepted}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:TerminationAccepted"}}
          message: {$ref: "#/components/schemas/TerminationAccepted"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:TerminationAccepted"]
          message:
            division: GSD
            member: BIRCH
            terminationDate: "2026-03-02"
            ends: Membership
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    TerminationNoticeReceived:
      name: TerminationNoticeReceived
      summary: "Answers GiveTerminationNotice."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: TerminationNoticeReceived}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:TerminationNoticeReceived"}}
          message: {$ref: "#/components/schemas/TerminationNoticeReceived"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:TerminationNoticeReceived"]
          message:
            division: GSD
            member: BIRCH
            ends: Membership
            desiredDate: "2026-03-02"
            acceptBy: "2026-03-02"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    TerminationVoided:
      name: TerminationVoided
      summary: "A trade or a withdrawal has undone a Voluntary Termination Notice."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: TerminationVoided}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:TerminationVoided"}}
          message: {$ref: "#/components/schemas/TerminationVoided"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:TerminationVoided"]
          message:
            division: GSD
            member: BIRCH
            ends: Membership
            detail: detail-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    ThresholdFound:
      name: ThresholdFound
      summary: "From the what-if calculator: the smallest loss, before the defaulter's deposit, for which members pay in this round."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: ThresholdFound}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:ThresholdFound"}}
          message: {$ref: "#/components/schemas/ThresholdFound"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:ThresholdFound"]
          message:
            division: GSD
            event: aspen-default
            round: 1
            loss: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    TradeUpdated:
      name: TradeUpdated
      summary: "Where a trade stands after SetTradeStatus, NotifySettlement or CancelTrade."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: TradeUpdated}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:TradeUpdated"}}
          message: {$ref: "#/components/schemas/TradeUpdated"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:TradeUpdated"]
          message:
            trade: T-1001
            member: BIRCH
            buyerStatus: Compared
            sellerStatus: Compared
            openPar: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    TradingDayClosed:
      name: TradingDayClosed
      summary: "All the trades that CloseTradingDay counted have come. The day's margin run follows."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: TradingDayClosed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:TradingDayClosed"}}
          message: {$ref: "#/components/schemas/TradingDayClosed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:TradingDayClosed"]
          message:
            date: "2026-03-02"
            expected: 1
            received: 1
            refused: 1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    TradingDayIncomplete:
      name: TradingDayIncomplete
      summary: "Answers CloseTradingDay. The day's margin run waits for trades that have not come."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: TradingDayIncomplete}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:TradingDayIncomplete"}}
          message: {$ref: "#/components/schemas/TradingDayIncomplete"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:TradingDayIncomplete"]
          message:
            date: "2026-03-02"
            expected: 1
            received: 1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    UnmatchedMarginReport:
      name: UnmatchedMarginReport
      summary: "The brokered trades that name a dealer, and that it has neither affirmed nor DK'd."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: UnmatchedMarginReport}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:UnmatchedMarginReport"}}
          message: {$ref: "#/components/schemas/UnmatchedMarginReport"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:UnmatchedMarginReport"]
          message:
            account: account-1
            asOf: "2026-03-02"
            part: 1
            parts: 1
            lines:
            - trade: T-1001
              account: account-1
              security: UST-2031
              type: Outright
              par: "1250000.50"
              price: 99.5
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    UnpaidChargedToDefault:
      name: UnpaidChargedToDefault
      summary: "Answers ChargeUnpaidToDefault."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: UnpaidChargedToDefault}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:UnpaidChargedToDefault"}}
          message: {$ref: "#/components/schemas/UnpaidChargedToDefault"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:UnpaidChargedToDefault"]
          message:
            division: GSD
            member: BIRCH
            event: aspen-default
            loss: loss-1
            amount: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    VoluntaryContributionMade:
      name: VoluntaryContributionMade
      summary: "Answers MakeVoluntaryContribution."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: VoluntaryContributionMade}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:VoluntaryContributionMade"}}
          message: {$ref: "#/components/schemas/VoluntaryContributionMade"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:VoluntaryContributionMade"]
          message:
            division: GSD
            event: aspen-default
            amount: "1250000.50"
            applied: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    WatchListChanged:
      name: WatchListChanged
      summary: "Answers SetWatchList."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: WatchListChanged}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:WatchListChanged"}}
          message: {$ref: "#/components/schemas/WatchListChanged"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:WatchListChanged"]
          message:
            division: GSD
            member: BIRCH
            listed: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    WatchListMeasureSet:
      name: WatchListMeasureSet
      summary: "Answers SetWatchListMeasure. The settlement systems act on forward-mark credits and GCF collateral; clearing-fund adds more deposit to the RFD."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: WatchListMeasureSet}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:WatchListMeasureSet"}}
          message: {$ref: "#/components/schemas/WatchListMeasureSet"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:WatchListMeasureSet"]
          message:
            division: GSD
            member: BIRCH
            measure: MoreDeposit
            lifted: true
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    WaterfallApplied:
      name: WaterfallApplied
      summary: "Answers DetermineLoss. How one loss went down the waterfall. The parts sum to Amount."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: WaterfallApplied}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:WaterfallApplied"}}
          message: {$ref: "#/components/schemas/WaterfallApplied"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:WaterfallApplied"]
          message:
            division: GSD
            eventPeriod: "2026-03-02"
            event: aspen-default
            loss: loss-1
            amount: "1250000.50"
            offMarket: "1250000.50"
            defaulterResources: "1250000.50"
            corporateContribution: "1250000.50"
            voluntaryContribution: "1250000.50"
            tierTwo: "1250000.50"
            tierOne: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    WindDownAnnounced:
      name: WindDownAnnounced
      summary: "Answers AnnounceWindDown. It is for the SEC too."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: WindDownAnnounced}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:WindDownAnnounced"}}
          message: {$ref: "#/components/schemas/WindDownAnnounced"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:WindDownAnnounced"]
          message:
            division: GSD
            member: BIRCH
            relievedFromLossAllocation: true
            detail: detail-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    WithdrawalRecorded:
      name: WithdrawalRecorded
      summary: "Answers WithdrawFromLossAllocation."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: WithdrawalRecorded}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:WithdrawalRecorded"}}
          message: {$ref: "#/components/schemas/WithdrawalRecorded"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:WithdrawalRecorded"]
          message:
            division: GSD
            member: BIRCH
            withdrawal: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            eventPeriod: "2026-03-02"
            round: 1
            effectiveDate: "2026-03-02"
            cap: "1250000.50"
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    WithdrawalVoided:
      name: WithdrawalVoided
      summary: "A trade has undone a Loss Allocation Withdrawal Notice."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: WithdrawalVoided}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:WithdrawalVoided"}}
          message: {$ref: "#/components/schemas/WithdrawalVoided"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:WithdrawalVoided"]
          message:
            division: GSD
            member: BIRCH
            withdrawal: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            detail: detail-1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    WithdrawalWindowClosed:
      name: WithdrawalWindowClosed
      summary: "The time to withdraw from a round has ended, at 17:00 on its last day."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: WithdrawalWindowClosed}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:WithdrawalWindowClosed"}}
          message: {$ref: "#/components/schemas/WithdrawalWindowClosed"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:WithdrawalWindowClosed"]
          message:
            division: GSD
            eventPeriod: "2026-03-02"
            round: 1
            noticesGiven: 1
            rule: "Rule 4"
            id: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            issuedAt: "2026-03-02T10:00:00-05:00"
            causedBy: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
            service: membership
            sequence: 42
    CommandOutcome:
      name: CommandOutcome
      summary: "What became of one command. It goes only to the queue that the command named in its reply_to."
      contentType: "application/vnd.masstransit+json"
      bindings: {amqp: {messageType: CommandOutcome}}
      payload:
        allOf: [{$ref: "#/components/schemas/Envelope"}]
        properties:
          messageType: {contains: {const: "urn:message:backstop:CommandOutcome"}}
          message: {$ref: "#/components/schemas/CommandOutcome"}
      examples:
      - payload:
          messageId: "0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"
          messageType: ["urn:message:backstop:CommandOutcome"]
          message: {status: Accepted, repeat: true, refusals: [{reason: reason-1, detail: detail-1}]}
  schemas:
    CommandHeaders:
      description: "AMQP headers. The AMQP properties message_id, correlation_id, reply_to, user_id and timestamp are read too."
      type: object
      properties:
        Backstop-Submitted-At: {type: string, format: date-time, description: "The time by which timeliness is judged."}
        Backstop-Sent-By: {type: string, description: "The person who sent it."}
        Backstop-Approved-By: {type: string, description: "The second person who approved it."}
        traceparent: {type: string, description: "A W3C trace context."}
    Envelope:
      description: "MassTransit's JSON envelope."
      type: object
      required: [messageId, messageType, message]
      properties:
        messageId: {type: string, format: uuid}
        messageType:
          type: array
          items: {type: string}
          description: "The first is urn:message:backstop: and the message's name."
        message: {type: object}
        headers: {type: object}
    AcceptCclfAttestation:
      description: "An operator accepts an attestation that is satisfactory in another form."
      type: object
      required: [member, form]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        form: {type: string, minLength: 1, maxLength: 200, description: "What was accepted."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    AcceptTermination:
      description: "Accepts the member's earliest open notice."
      type: object
      required: [division, member]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        terminationDate: {type: string, format: date, description: "A date later than the one that the rule gives."}
        ends:
          allOf: [{$ref: "#/components/schemas/TerminationScope"}]
          description: "Which notice, where the member has several open."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    AccountRow:
      description: "One row of the accounts table."
      type: object
      required: [account, member, kind]
      properties:
        account: {type: string, minLength: 1, maxLength: 200}
        member: {type: string, minLength: 1, maxLength: 200}
        kind: {$ref: "#/components/schemas/MarginAccountKind"}
        aggregate:
          type: string
          minLength: 1
          maxLength: 200
          description: "The set of Aggregated Accounts that it nets with."
        cashObligation: {allOf: [{$ref: "#/components/schemas/Money"}], description: "A debit is positive."}
        specialCharge: {$ref: "#/components/schemas/Money"}
    AdjustMargin:
      description: "Adds to one component in every later run. It replaces the account's last adjustment of that component; zero lifts it."
      type: object
      required: [account, component, amount, reason]
      properties:
        account:
          type: string
          minLength: 1
          maxLength: 200
          description: "An account that is margined alone, or a set of Aggregated Accounts."
        component: {$ref: "#/components/schemas/MarginComponent"}
        amount: {allOf: [{$ref: "#/components/schemas/Money"}], description: "Negative to take away."}
        reason: {type: string, minLength: 1, maxLength: 200}
        until: {type: string, format: date, description: "The last day on which it holds."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    AllocationBasis: {type: string, enum: [TierOne, TierTwo, OffMarket]}
    AnnounceWindDown:
      description: "Tells all members that one of them is winding down its business."
      type: object
      required: [division, member, relievedFromLossAllocation]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        relievedFromLossAllocation: {type: boolean, description: "Whether trades with this member are relieved from loss allocation."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ApplyDepositToDebt:
      description: "Meets what the member owes on a claim from its deposit, as far as that goes."
      type: object
      required: [division, member, claim, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        claim: {type: string, minLength: 1, maxLength: 200}
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ApplyDepositToOverdue:
      description: "Meets the member's overdue notices from its Clearing Fund deposit, as far as that goes."
      type: object
      required: [division, member]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ApplySupplementalDeposit:
      description: "Uses a defaulter's own deposits to meet its obligations."
      type: object
      required: [member, amount]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    Approval:
      description: "EarlyExit: A termination or withdrawal dated before the member's last settlement date. TradesAfterWithdrawal: Trades after a Loss Allocation Withdrawal Notice, which then do not void it. OrderlyLiquidation: The Board lets a member trade after its Termination Date, to liquidate its positions."
      type: string
      enum: [EarlyExit, TradesAfterWithdrawal, OrderlyLiquidation]
    ApprovalGranted:
      description: "Answers GrantApproval."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, approval, until]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        approval: {$ref: "#/components/schemas/Approval"}
        until: {type: string, format: date}
    AttestCclf:
      description: "A Netting Member's attestation: five certifications, signed by two officers."
      type: object
      required: [member, officers, certifications]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        officers:
          type: array
          items: {type: string, minLength: 1, maxLength: 200}
          description: "The authorized officers who signed."
        certifications:
          type: array
          items: {type: integer}
          description: "Those that they give, by their numbers in the rule: 1 to 5."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    BacktestCompleted:
      description: "One account's positions, replayed over history."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [account, model, from, to, varAlone, withCoverageComponent, years, warnings]
      properties:
        account: {type: string}
        model: {$ref: "#/components/schemas/VarModel"}
        from: {type: string, format: date}
        to: {type: string, format: date}
        varAlone: {$ref: "#/components/schemas/BacktestCoverage"}
        withCoverageComponent: {$ref: "#/components/schemas/BacktestCoverage"}
        years: {type: array, items: {$ref: "#/components/schemas/BacktestYear"}}
        warnings: {type: array, items: {type: string}}
    BacktestCoverage:
      description: "How often a margin covered the loss that followed."
      type: object
      required: [days, exceptions, percent, averageMargin, kupiec, kupiecRejects]
      properties:
        days: {type: integer}
        exceptions: {type: integer, description: "The days on which the loss was more than the margin."}
        percent: {$ref: "#/components/schemas/Decimal"}
        averageMargin: {$ref: "#/components/schemas/Money"}
        kupiec:
          allOf: [{$ref: "#/components/schemas/Decimal"}]
          description: "Kupiec's likelihood ratio for this many exceptions, against the model's confidence."
        kupiecRejects: {type: boolean, description: "At five percent, for too many exceptions or too few."}
    BacktestYear:
      type: object
      required: [year, varAlone, withCoverageComponent]
      properties:
        year: {type: integer}
        varAlone: {$ref: "#/components/schemas/BacktestCoverage"}
        withCoverageComponent: {$ref: "#/components/schemas/BacktestCoverage"}
    BilateralResult:
      description: "The result of liquidating the defaulter's trades with one counterparty."
      type: object
      required: [member, result]
      properties:
        member: {type: string, minLength: 1, maxLength: 200, description: "A member, or a Joint Account."}
        result: {allOf: [{$ref: "#/components/schemas/Money"}], description: "A loss is negative."}
        genericCusip:
          type: string
          minLength: 1
          maxLength: 200
          description: "CCIT Members and Joint Accounts are measured by Generic CUSIP."
    BillEstimated:
      description: "From the what-if calculator: one member's bill at one size of loss."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, loss, staying, withdrawing]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        loss: {$ref: "#/components/schemas/Money"}
        staying: {$ref: "#/components/schemas/Money"}
        withdrawing: {$ref: "#/components/schemas/Money"}
        toReapply: {allOf: [{$ref: "#/components/schemas/Money"}], description: "Absent if the rounds would not have ended."}
    CalendarName:
      description: "Ficc: FICC's Business Days: the days the bond market is open. Nscc: NSCC's Business Days: the days NYSE is open. NsccSettlement: NSCC's Settlement Days: its Business Days less Columbus Day and Veterans Day."
      type: string
      enum: [Ficc, Nscc, NsccSettlement]
    CallDepositIntraday:
      description: "Calls whatever the member is short now and has not been called for."
      type: object
      required: [division, member, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        dueAt: {type: string, format: date-time, description: "If not an hour from now."}
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    CancelTrade:
      description: "One side's cancellation of a trade or an option. It takes both."
      type: object
      required: [trade, member]
      properties:
        trade: {type: string, minLength: 1, maxLength: 200}
        member: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    CapitalRequirementSet:
      description: "Answers SetCapitalRequirement."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [quarterEnd, amount]
      properties: {quarterEnd: {type: string, format: date}, amount: {$ref: "#/components/schemas/Money"}}
    CashDeposited:
      description: "Answers DepositCash."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, amount, balance]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        balance: {$ref: "#/components/schemas/Money"}
    CclfAmountReviewed:
      description: "For each member whose amount is higher on review. The next reset sets its amount."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, total, inForce, nextReset]
      properties:
        member: {type: string}
        total: {$ref: "#/components/schemas/Money"}
        inForce: {$ref: "#/components/schemas/Money"}
        nextReset: {type: string, format: date}
    CclfAmountSet:
      description: "The most that one member can be required to finance."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [asOf, member, regular, supplemental, total]
      properties:
        asOf: {type: string, format: date}
        effectiveOn:
          type: string
          format: date
          description: "Absent if it is only a study, which binds nobody and is sent to no member."
        member: {type: string}
        regular: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The Individual Regular Amount."}
        supplemental: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The Individual Supplemental Amount."}
        total: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The Individual Total Amount."}
    CclfAttestationOverdue:
      description: "A member had not attested by the close of the due date."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, dueOn]
      properties: {member: {type: string}, dueOn: {type: string, format: date}}
    CclfAttestationRequested:
      description: "Follows RequestCclfAttestation, or a reset whose schedule asks for it."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, total, dueOn]
      properties:
        member: {type: string}
        total:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The Individual Total Amount that its liquidity plans must allow for."
        dueOn: {type: string, format: date}
    CclfAttested:
      description: "Answers AttestCclf or AcceptCclfAttestation."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, officers, late]
      properties:
        member: {type: string}
        officers: {type: array, items: {type: string}}
        form: {type: string, description: "Given if an operator accepted another form."}
        late: {type: boolean}
    CclfBuyerDefaulted:
      description: "An Event of Default of the buyer: FICC has ceased to act for it."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, transaction, member, outstanding]
      properties:
        event: {type: string}
        transaction: {type: string}
        member: {type: string}
        outstanding: {$ref: "#/components/schemas/Money"}
    CclfCloseOutAllowed:
      description: "The buyer has the rights of a nondefaulting party."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, transaction, member, outstanding, corporationDefault]
      properties:
        event: {type: string}
        transaction: {type: string}
        member: {type: string}
        outstanding: {$ref: "#/components/schemas/Money"}
        corporationDefault: {type: boolean, description: "False if the Termination Date has passed."}
    CclfDelivery:
      description: "A member's Deliver Obligation in securities that were destined for the defaulter."
      type: object
      required: [member, security, class, par, amount]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        security: {type: string, minLength: 1, maxLength: 200}
        class: {$ref: "#/components/schemas/FinancedClass"}
        par: {$ref: "#/components/schemas/Money"}
        amount: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The cash that FICC owes for them."}
    CclfDeliverySettled:
      description: "The financed part of a Deliver Obligation is satisfied, and its settlement is final."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, member, security, par, amount]
      properties:
        event: {type: string}
        member: {type: string}
        security: {type: string}
        par: {$ref: "#/components/schemas/Money"}
        amount: {$ref: "#/components/schemas/Money"}
    CclfEventDeclared:
      description: "Answers DeclareCclfEvent. The Important Notice to all Netting Members."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, defaulter, statement]
      properties: {event: {type: string}, defaulter: {type: string}, statement: {type: string}}
    CclfEventEnded:
      description: "No repo of the event is open, and nothing waits to be financed."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event]
      properties: {event: {type: string}}
    CclfFinancingIntended:
      description: "To each member that takes part of the Remaining Financing Amount."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, member, amount]
      properties: {event: {type: string}, member: {type: string}, amount: {$ref: "#/components/schemas/Money"}}
    CclfFinancingRequired:
      description: "To a Direct Affected Member, for each of its deliveries."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, member, security, par, amount, parKept, parToDeliver]
      properties:
        event: {type: string}
        member: {type: string}
        security: {type: string}
        par: {$ref: "#/components/schemas/Money"}
        amount: {allOf: [{$ref: "#/components/schemas/Money"}], description: "This part of its Financing Amount."}
        parKept:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What it keeps as the buyer under its own repo."
        parToDeliver:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What it must deliver to FICC, since other members finance it."
    CclfFundingReport:
      description: "A Netting Member's liquidity funding report, each Business Day."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required:
      - date
      - member
      - regular
      - supplemental
      - total
      - aggregateRegular
      - aggregateSupplemental
      - aggregateTotal
      - coverage
      - coverageOn
      properties:
        date: {type: string, format: date}
        member: {type: string}
        regular: {$ref: "#/components/schemas/Money"}
        supplemental: {$ref: "#/components/schemas/Money"}
        total: {$ref: "#/components/schemas/Money"}
        aggregateRegular: {$ref: "#/components/schemas/Money"}
        aggregateSupplemental: {$ref: "#/components/schemas/Money"}
        aggregateTotal: {$ref: "#/components/schemas/Money"}
        coverage:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The daily liquidity coverage: the largest need of a member or family on CoverageOn."
        coverageOn: {type: string, format: date, description: "The latest day that has liquidity needs."}
    CclfIncreaseAdvised:
      description: "For an operator: a day's need and its buffer come to more than the facility."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [date, total, inForce]
      properties:
        date: {type: string, format: date}
        total: {$ref: "#/components/schemas/Money"}
        inForce: {$ref: "#/components/schemas/Money"}
    CclfIncreaseAnnounced:
      description: "Answers IncreaseCclf. The Important Notice of an increase. A CclfAmountSet follows for each member."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [total, inForce, effectiveOn]
      properties:
        total: {$ref: "#/components/schemas/Money"}
        inForce: {$ref: "#/components/schemas/Money"}
        effectiveOn: {type: string, format: date}
    CclfReportsPaused:
      description: "For an operator: liquidity needs have stopped coming. Reports start again with the next import."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [lastNeedsOn]
      properties: {lastNeedsOn: {type: string, format: date}}
    CclfRepurchased:
      description: "A repo has ended, in whole or part."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, transaction, member, par, purchasePrice, priceDifferential, repurchasePrice, outstanding]
      properties:
        event: {type: string}
        transaction: {type: string}
        member: {type: string}
        par: {$ref: "#/components/schemas/Money"}
        purchasePrice: {$ref: "#/components/schemas/Money"}
        priceDifferential: {$ref: "#/components/schemas/Money"}
        repurchasePrice: {$ref: "#/components/schemas/Money"}
        outstanding: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The Purchase Price that is still open."}
    CclfResetScheduled:
      description: "A reset lies ahead. At 09:00 on its date, a study as of the day before takes effect."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [resetOn]
      properties: {resetOn: {type: string, format: date}}
    CclfReviewed:
      description: "The quarterly review. Nothing changes before the next reset, whose total is then at least Total if that is an increase."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [asOf, total, inForce, nextReset]
      properties:
        asOf: {type: string, format: date}
        total: {$ref: "#/components/schemas/Money"}
        inForce: {$ref: "#/components/schemas/Money"}
        nextReset: {type: string, format: date}
    CclfScheduleSet:
      description: "What ScheduleCclfResets has scheduled."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [firstReset, everyMonths, nextAt, asOf, tierCounting, attest]
      properties:
        firstReset: {type: string, format: date}
        everyMonths: {type: integer}
        nextAt:
          type: string
          format: date-time
          description: "When the next reset is made. For one whose date has passed, that is at once."
        asOf: {type: string, format: date, description: "The last day of that reset's Look-Back Period."}
        tierCounting: {$ref: "#/components/schemas/TierCounting"}
        attest: {type: boolean}
    CclfShortfall:
      description: "For an operator: every member is at its Individual Total Amount, and this is still not financed."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, amount]
      properties: {event: {type: string}, amount: {$ref: "#/components/schemas/Money"}}
    CclfSized:
      description: "The size of the facility. One CclfAmountSet follows for each Netting Member."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [asOf, cover1, buffer, total, regular, supplemental, warnings]
      properties:
        asOf: {type: string, format: date}
        effectiveOn: {type: string, format: date, description: "Absent if it is only a study, which binds nobody."}
        cover1:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The Historical Cover 1 Liquidity Requirement."
        buffer: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The Liquidity Buffer."}
        total: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The Aggregate Total Amount."}
        regular: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The Aggregate Regular Amount."}
        supplemental: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The Aggregate Supplemental Amount."}
        warnings:
          type: array
          items: {type: string}
          description: "What an operator should check before relying on the figures."
    CclfTerminationNotice:
      description: "The buyer must deliver these securities to FICC on the Repurchase Date."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, transaction, member, security, par, repurchaseDate, repurchasePrice]
      properties:
        event: {type: string}
        transaction: {type: string}
        member: {type: string}
        security: {type: string}
        par: {$ref: "#/components/schemas/Money"}
        repurchaseDate: {type: string, format: date}
        repurchasePrice: {$ref: "#/components/schemas/Money"}
    CclfTransactionClosedOut:
      description: "Answers CloseOutCclfTransaction."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, transaction, member, purchasePrice, repurchasePrice]
      properties:
        event: {type: string}
        transaction: {type: string}
        member: {type: string}
        purchasePrice: {$ref: "#/components/schemas/Money"}
        repurchasePrice:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What FICC owes, against which the buyer sets the securities."
    CclfTransactionOpened:
      description: "A repo in which FICC is the seller, after DeclareCclfEvent or FinanceCclfDeliveries."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required:
      - event
      - transaction
      - member
      - direct
      - security
      - par
      - purchasePrice
      - rate
      - purchaseDate
      - terminationDate
      properties:
        event: {type: string}
        transaction: {type: string}
        member: {type: string, description: "The buyer."}
        direct: {type: boolean, description: "True if it finances its own delivery."}
        security: {type: string}
        par: {$ref: "#/components/schemas/Money"}
        purchasePrice: {$ref: "#/components/schemas/Money"}
        rate: {$ref: "#/components/schemas/Decimal"}
        purchaseDate: {type: string, format: date}
        terminationDate: {type: string, format: date}
    CeaseToAct:
      description: "A Defaulting Member Event. Ends the membership at once, and opens or joins an Event Period in each FICC Division."
      type: object
      required: [event, member, divisions]
      properties:
        event: {type: string, minLength: 1, maxLength: 200}
        member: {type: string, minLength: 1, maxLength: 200}
        divisions: {type: array, items: {$ref: "#/components/schemas/Division"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    CeasedToAct:
      description: "Answers CeaseToAct."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, member, divisions]
      properties:
        event: {type: string}
        member: {type: string}
        divisions: {type: array, items: {$ref: "#/components/schemas/Division"}}
    ChargeUnpaidToDefault:
      description: "After ceasing to act for a member: what it has left overdue becomes a loss of its own default."
      type: object
      required: [event, division]
      properties:
        event: {type: string, minLength: 1, maxLength: 200}
        division: {$ref: "#/components/schemas/Division"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ChooseSupplementalEdition:
      description: "Which text of Rule 4(A) applies from a date. Until one is chosen it is the periodic one."
      type: object
      required: [edition, from]
      properties:
        edition: {$ref: "#/components/schemas/SupplementalEdition"}
        from: {type: string, format: date}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    CloseOutCclfTransaction:
      description: "Records that the buyer has used that right."
      type: object
      required: [transaction]
      properties:
        transaction: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    CloseOutReported:
      description: "Answers ReportCloseOut."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, result]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        result: {$ref: "#/components/schemas/Money"}
    CloseOutRequired:
      description: "The member's open trades were ended by a Corporation Default: it must close them out and report the result."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, trades]
      properties: {division: {$ref: "#/components/schemas/Division"}, member: {type: string}, trades: {type: integer}}
    CloseTradingDay:
      description: "Upstream has sent all of a day's MBSD trades. The day is margined once they are all here. Send it again to correct the count."
      type: object
      required: [date, trades]
      properties:
        date: {type: string, format: date}
        trades:
          type: integer
          description: "How many have that trade date. One that is refused counts, and one that is resent counts once."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ClosureSet:
      description: "Answers SetClosure."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [calendar, date, closed]
      properties:
        calendar: {$ref: "#/components/schemas/CalendarName"}
        date: {type: string, format: date}
        closed: {type: boolean}
    CollateralClass: {type: string, enum: [Treasury, Agency, MortgageBacked]}
    CollateralPriceMissing:
      description: "The collateral table gave a security no price."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [security, date]
      properties: {security: {type: string}, date: {type: string, format: date}}
    CollateralPriceStale:
      description: "A pledged security has no recent price. It counts at its last one."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, security, pricedOn, price]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        security: {type: string}
        pricedOn: {type: string, format: date}
        price: {$ref: "#/components/schemas/Decimal"}
    CollateralRefusalSet:
      description: "Answers SetCollateralRefusal."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, class, refused, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        class: {$ref: "#/components/schemas/CollateralClass"}
        issuer: {type: string}
        refused: {type: boolean}
        by: {type: string}
    CollateralRow:
      description: "One row of the collateral table: an Eligible Clearing Fund Security, and its price on a day."
      type: object
      required: [security, class, issuer, maturity]
      properties:
        security: {type: string, minLength: 1, maxLength: 200}
        class: {$ref: "#/components/schemas/CollateralClass"}
        issuer:
          type: string
          minLength: 1
          maxLength: 200
          description: "A member's id or name here makes its mortgage-backed securities self-issued."
        maturity: {type: string, format: date}
        price:
          allOf: [{$ref: "#/components/schemas/Decimal"}]
          description: "Per 100 of par. A missing price is reported, and the last one stands."
        date: {type: string, format: date, description: "The day of the price, if not the day of the import."}
    CollateralSubstituted:
      description: "What went back after SubstituteCollateral. What came in has its own notices."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, cash, netWithdrawal]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        cash: {$ref: "#/components/schemas/Money"}
        securities: {type: array, items: {$ref: "#/components/schemas/SecurityPar"}}
        letters: {type: array, items: {type: string}}
        netWithdrawal:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "By how much the deposit's value fell, if it did."
        request:
          type: string
          format: uuid
          description: "The id of the command that asked for it. After an operator's decision, causedBy is that decision's."
        declined:
          allOf: [{$ref: "#/components/schemas/DeclinedPart"}]
          description: "What was asked for and is not returned."
    CommandOutcome:
      description: "What became of one command. It goes only to the queue that the command named in its reply_to."
      type: object
      required: [status, repeat, refusals]
      properties:
        status: {$ref: "#/components/schemas/OutcomeStatus"}
        command: {type: string, description: "The command's name, if it could be read."}
        causedBy: {type: string, format: uuid, description: "The id that the command's notices give as their causedBy."}
        reference: {type: string}
        repeat:
          type: boolean
          description: "The command had come before. This one changed nothing, and the outcome is the first one's."
        repeatedTrades:
          type: integer
          description: "How many of its trades had been taken before, with the same terms. Those changed nothing."
        refusals:
          type: array
          items: {$ref: "#/components/schemas/OutcomeRefusal"}
          description: "One for a refused command, or one for each refused trade of a batch."
        cause: {type: string, description: "Why it was set aside."}
    CommitmentLine:
      description: "One account's side of an open trade."
      type: object
      required: [trade, account, security, type, par, price]
      properties:
        trade: {type: string}
        account: {type: string}
        security: {type: string}
        type: {$ref: "#/components/schemas/TradeType"}
        par:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The unsettled part. A short position is negative."
        price: {allOf: [{$ref: "#/components/schemas/Decimal"}], description: "The contract price, or an option's strike."}
        marketPrice: {$ref: "#/components/schemas/Decimal"}
        profit:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "A loss is negative. Absent if the security has no price."
        mark:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What counts towards the mark-to-market: on an uncompared side, only a loss."
    CommitmentRow:
      description: "One row of the commitments table. It stands until the next for the same lender and party."
      type: object
      required: [lender, amount]
      properties:
        lender: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        party: {type: string, minLength: 1, maxLength: 200, description: "The member or family that it counts for."}
        from: {type: string, format: date}
    ComparisonStatus:
      description: "Uncompared: The broker named the dealer, which has neither affirmed nor denied the trade. Dk: The dealer has said that it does not know the trade."
      type: string
      enum: [Compared, Uncompared, Dk]
    ConcentrationLimitRow:
      description: "One row of the concentration-limits table. It stands from its date until the next for its class and issuer."
      type: object
      required: [class]
      properties:
        class: {$ref: "#/components/schemas/CollateralClass"}
        percent:
          allOf: [{$ref: "#/components/schemas/Decimal"}]
          description: "The most that counts, in percent of the Required Fund Deposit. None lifts the limit."
        issuer: {type: string, minLength: 1, maxLength: 200, description: "If not the whole class."}
        from: {type: string, format: date, description: "If not the day of the import."}
    CorporateContributionApplied:
      description: "What the Corporate Contribution bore of one loss."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, event, loss, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        event: {type: string}
        loss: {type: string}
        amount: {allOf: [{$ref: "#/components/schemas/Money"}], description: "Never zero."}
    CorporateContributionReduced:
      description: "A draw has reduced the contribution for every Event Period that begins by Until."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [remaining, firstDrawnOn, until]
      properties:
        remaining: {$ref: "#/components/schemas/Money"}
        firstDrawnOn: {type: string, format: date}
        until: {type: string, format: date}
    CorporationDefaultDeclared:
      description: "Answers DeclareCorporationDefault."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, tradesEnded]
      properties: {division: {$ref: "#/components/schemas/Division"}, tradesEnded: {type: integer}}
    CreditFacilitySet:
      description: "Answers SetCreditFacility."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [effectiveDate, maturityDate, firstCalculationDate, secondCalculationDate, resetDate, returnOn]
      properties:
        effectiveDate: {type: string, format: date}
        maturityDate: {type: string, format: date}
        firstCalculationDate: {type: string, format: date}
        secondCalculationDate: {type: string, format: date}
        resetDate: {type: string, format: date}
        returnOn:
          type: string
          format: date
          description: "When the Regular deposits go back, unless the facility is renewed."
    CrossAgreement: {type: string, enum: [CrossGuaranty, CrossMargining]}
    CrossPaymentReceived:
      description: "Answers RecordCrossPayment."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, payment, event, agreement, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        payment: {type: string}
        event: {type: string}
        agreement: {$ref: "#/components/schemas/CrossAgreement"}
        amount: {$ref: "#/components/schemas/Money"}
    CrossPaymentReleased:
      description: "Answers ReleaseCrossPayment."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, payment, recovered, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        payment: {type: string}
        recovered: {$ref: "#/components/schemas/Money"}
        by: {type: string}
    CrossPaymentRepaid:
      description: "Answers RepayCrossPayment. The parts sum to Amount."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, payment, amount, fromHeld, fromDeposits, shortfall, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        payment: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        fromHeld: {$ref: "#/components/schemas/Money"}
        fromDeposits: {$ref: "#/components/schemas/Money"}
        shortfall: {allOf: [{$ref: "#/components/schemas/Money"}], description: "A loss of the defaulter's event."}
        by: {type: string}
    DebitSupplementalDeposit:
      description: "Debits all that a member has overdue, to be collected in settlement, and credits it as a deposit."
      type: object
      required: [member]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    DecideFundMatter:
      description: "Approves or declines a matter that waits for an operator."
      type: object
      required: [decision, approve, by]
      properties:
        decision: {type: integer}
        approve: {type: boolean}
        by: {type: string, minLength: 1, maxLength: 200, description: "Who decides. It is recorded as given."}
        note:
          type: string
          minLength: 1
          maxLength: 200
          description: "The reason. If a member's request is declined, that member is told it."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    Decimal:
      description: "An exact figure. Backstop writes a number, and reads a string or a number with no exponent."
      type: [string, number]
      pattern: "^-?[0-9]{1,14}(\\.[0-9]{1,14})?$"
    DeclareCclfEvent:
      description: "Declares a CCLF Event, and has members finance what was on its way to the defaulter."
      type: object
      required: [event, rate, deliveries]
      properties:
        event: {type: string, minLength: 1, maxLength: 200, description: "The id given in CeaseToAct."}
        rate:
          allOf: [{$ref: "#/components/schemas/Decimal"}]
          description: "The repos' Pricing Rate, in percent a year."
        deliveries: {type: array, items: {$ref: "#/components/schemas/CclfDelivery"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    DeclareCorporationDefault:
      description: "Ends all open trades in a Division, for good."
      type: object
      required: [division]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    DeclareNonDefaultLoss:
      description: "The Board's declaration of a Declared Non-Default Loss Event."
      type: object
      required: [event, divisions]
      properties:
        event: {type: string, minLength: 1, maxLength: 200}
        divisions: {type: array, items: {$ref: "#/components/schemas/Division"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    DeclinedPart:
      description: "The part of a request that an operator declined."
      type: object
      required: [cash, detail]
      properties:
        cash: {$ref: "#/components/schemas/Money"}
        securities: {type: array, items: {$ref: "#/components/schemas/SecurityPar"}}
        letters: {type: array, items: {type: string}}
        detail:
          type: string
          description: "In sentences: what was declined, why it had been held, and the operator's reason."
    DefaulterDebtRecorded:
      description: "What a defaulter owes for the event: all its losses, less its own resources and what has been recovered."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, event, member, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        event: {type: string}
        member: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
    DefaulterHoldsSupplementalDeposit:
      description: "For an operator, who may send ApplySupplementalDeposit before the deposits go back on their dates."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, amount]
      properties: {member: {type: string}, amount: {$ref: "#/components/schemas/Money"}}
    DefaultersDepositReleased:
      description: "The default needs no more of the member's deposit, which is now a leaver's."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, cash]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        cash:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "Its withheld income, which goes to its cash deposit."
    DepositApplied:
      description: "What a claim took from a member's deposit."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, use, claim, amount, cash, balance]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        use: {$ref: "#/components/schemas/DepositUse"}
        claim: {type: string}
        amount:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The value of all that was taken, with securities after haircuts."
        cash: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The part that came from the cash deposit."}
        securities: {type: array, items: {$ref: "#/components/schemas/SecurityPar"}}
        balance: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The value of what is left."}
        defaulter: {type: string, description: "Where the member pays as a Permitted Margin Affiliate: for whom."}
        stillOwed:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "For an overdue payment or a debt: the part that the deposit did not meet, if any."
    DepositCallKind:
      description: "Initial: Its membership has yet to start. IntradayVar: A Watch List member's intraday VaR (MBSD). Replenishment: Its deposit was applied."
      type: string
      enum: [Initial, Daily, Intraday, IntradayVar, Replenishment]
    DepositCallMet:
      description: "Nothing is left to pay on the call."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, call, late]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        call: {type: integer}
        late: {type: boolean}
    DepositCallMissed:
      description: "The call stays open. Backstop does nothing more about it."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, call, amount, dueAt]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        call: {type: integer}
        amount: {$ref: "#/components/schemas/Money"}
        dueAt: {type: string, format: date-time}
    DepositCalled:
      description: "A member must add to its deposit by a set time."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, call, kind, amount, inCashOrTreasuries, inCash, dueAt]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        call: {type: integer, description: "Counts the member's calls from 1."}
        kind: {$ref: "#/components/schemas/DepositCallKind"}
        amount: {$ref: "#/components/schemas/Money"}
        inCashOrTreasuries:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The part of the amount that must be cash or Treasuries."
        inCash: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The part of that which must be cash."}
        dueAt: {type: string, format: date-time}
    DepositCash:
      description: "Records cash that a member has paid into the Clearing Fund."
      type: object
      required: [division, member, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    DepositDeadlineExtended:
      description: "Answers ExtendDepositDeadline, once for each call."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, call, dueAt, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        call: {type: integer}
        dueAt: {type: string, format: date-time}
        by: {type: string}
    DepositFormSet:
      description: "Answers SetDepositForm."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        cashPercent: {$ref: "#/components/schemas/Decimal"}
        cashAndTreasuriesPercent: {$ref: "#/components/schemas/Decimal"}
        by: {type: string}
    DepositLetterOfCredit:
      description: "Records a letter of credit that a member has deposited."
      type: object
      required: [division, member, letter, issuer, amount, expires]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        letter: {type: string, minLength: 1, maxLength: 200, description: "The letter's id."}
        issuer: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        expires: {type: string, format: date, description: "The last day on which it counts."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    DepositPrefund:
      description: "Records cash that a member deposits before it is asked to."
      type: object
      required: [member, basis, amount]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        basis:
          allOf: [{$ref: "#/components/schemas/SupplementalBasis"}]
          description: "RegularPrefund or SpecialPrefund."
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    DepositReturnScheduled:
      description: "When a leaver's deposit will go back."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, countedFrom, cashAndSecuritiesOn, lettersOn]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        countedFrom: {type: string, format: date}
        cashAndSecuritiesOn: {type: string, format: date}
        lettersOn: {type: string, format: date}
    DepositReturnWaiting:
      description: "The days to a leaver's return have not begun, or have stopped."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, waitsFor]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        waitsFor: {type: array, items: {type: string}}
    DepositReturned:
      description: "What went back to a leaver."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, cash, retained]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        cash: {$ref: "#/components/schemas/Money"}
        securities: {type: array, items: {$ref: "#/components/schemas/SecurityPar"}}
        letters: {type: array, items: {type: string}}
        retained:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "Its repayment deposits, which stay until they are released."
    DepositUse:
      description: "Debt: An indemnity share, a loan or a reimbursement. Repayment: The Corporation had to repay a cross-guaranty or cross-margining payment."
      type: string
      enum: [DefaultLoss, OverduePayment, CorporationDefault, Debt, Repayment]
    DetermineLoss:
      description: "A further amount lost in an event."
      type: object
      required: [event, losses]
      properties:
        event: {type: string, minLength: 1, maxLength: 200}
        losses: {type: array, items: {$ref: "#/components/schemas/DivisionLoss"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    DetermineNetAmounts:
      description: "The Board's determination of one net amount for each member, once all have reported."
      type: object
      required: [division, dueOn]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        dueOn: {type: string, format: date}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    Division:
      description: "GSD: FICC's Government Securities Division. MBSD: FICC's Mortgage-Backed Securities Division. NSCC: The National Securities Clearing Corporation."
      type: string
      enum: [GSD, MBSD, NSCC]
    DivisionLoss:
      type: object
      required: [division, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        amount:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "Before the defaulter's resources, and with the off-market parts."
        otherResources:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "Settlement amounts, and what cross-guaranty and cross-margining bring."
        offMarket: {type: array, items: {$ref: "#/components/schemas/OffMarketPart"}}
        bilateral: {type: array, items: {$ref: "#/components/schemas/BilateralResult"}}
        jointAccounts:
          type: array
          items: {$ref: "#/components/schemas/JointAccount"}
          description: "The allocation instructions of each Joint Account that Bilateral names."
    EventPeriodEnded:
      description: "No more events join it. Losses from its events still belong to it."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, firstDay, lastDay]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        firstDay: {type: string, format: date}
        lastDay: {type: string, format: date}
    EventPeriodOpened:
      description: "An event has opened an Event Period."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, firstDay, lastDay, event]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        firstDay: {type: string, format: date}
        lastDay: {type: string, format: date}
        event: {type: string, description: "The event that opened it."}
    ExcessReturned:
      description: "What went back after RequestExcessReturn."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, cash]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        cash: {$ref: "#/components/schemas/Money"}
        securities: {type: array, items: {$ref: "#/components/schemas/SecurityPar"}}
        letters: {type: array, items: {type: string}}
        request:
          type: string
          format: uuid
          description: "The id of the command that asked for it. After an operator's decision, causedBy is that decision's."
        declined:
          allOf: [{$ref: "#/components/schemas/DeclinedPart"}]
          description: "What was asked for and is not returned."
    ExpirationPeriodAnnounced:
      description: "The dates of a month's Special cycle, given as the month opens."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [firstDay, lastDay, calculationDate, dueOn, returnOn]
      properties:
        firstDay: {type: string, format: date}
        lastDay: {type: string, format: date}
        calculationDate: {type: string, format: date}
        dueOn: {type: string, format: date}
        returnOn: {type: string, format: date}
    ExposureOnDay:
      type: object
      required: [date, peakExposure, percent]
      properties:
        date: {type: string, format: date}
        peakExposure:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The member's own, over the look-back that ends on this day."
        percent:
          allOf: [{$ref: "#/components/schemas/Decimal"}]
          description: "Its share, or its family's, of all providers' exposures. Zero if it would not be a provider."
    ExtendDepositDeadline:
      description: "Gives more time for the open calls that have not been missed."
      type: object
      required: [division, to, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200, description: "If not every member."}
        to: {type: string, format: date-time}
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    FederalFundsRow:
      description: "One day of FRED's DFF series."
      type: object
      required: [date, percent]
      properties: {date: {type: string, format: date}, percent: {$ref: "#/components/schemas/Decimal"}}
    FinanceCclfDeliveries:
      description: "Finances further deliveries, and whatever could not be financed before."
      type: object
      required: [event]
      properties:
        event: {type: string, minLength: 1, maxLength: 200}
        rate: {allOf: [{$ref: "#/components/schemas/Decimal"}], description: "If absent, the rate last given."}
        deliveries: {type: array, items: {$ref: "#/components/schemas/CclfDelivery"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    FinancedClass: {type: string, enum: [Treasury, Agency, MortgageBacked]}
    FlagMember:
      description: "Makes a member's returns wait for an operator, or stops doing so."
      type: object
      required: [division, member, reason, flagged, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        reason: {$ref: "#/components/schemas/FlagReason"}
        flagged: {type: boolean}
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    FlagReason:
      description: "OwesPayment: It owes a payment that Backstop does not collect, such as a Funds-Only Settlement Amount."
      type: string
      enum: [ActivityChange, OwesPayment]
    FormTest:
      type: object
      required: [minimum, held, met]
      properties:
        minimum: {$ref: "#/components/schemas/Money"}
        held: {$ref: "#/components/schemas/Money"}
        met: {type: boolean}
    FundAccount:
      description: "Omnibus: A Sponsoring Member's Omnibus Account. SegregatedRepo: A Non-IDB Repo Broker's Segregated Repo Account."
      type: string
      enum: [Own, Omnibus, SegregatedRepo]
    FundDebtCharged:
      description: "What a member owes after RecordIndemnityClaim, RecordReimbursementDue or SecureBrokerLoan."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, claim, kind, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        claim: {type: string}
        kind: {$ref: "#/components/schemas/FundDebtKind"}
        amount: {$ref: "#/components/schemas/Money"}
        by: {type: string}
    FundDebtKind:
      description: "Reimbursement: A cross-margining Reimbursement Obligation."
      type: string
      enum: [IndemnityShare, BrokerLoan, Reimbursement]
    FundDebtPaid:
      description: "Answers PayFundDebt or ApplyDepositToDebt."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, claim, amount, outstanding]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        claim: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        outstanding: {$ref: "#/components/schemas/Money"}
        by: {type: string, description: "Who had it taken from the deposit, if it was."}
    FundDecisionKind:
      description: "Return: Whether to make an excess return or a substitution. IntradayCall: Whether to call today a deficit that arose after the deadline. EndOfDefault: Whether a default needs no more of the deposits that stand behind it. CrossPayment: Whether to apply a cross-guaranty or cross-margining payment at once, or to hold it. UnpaidClaim: Whether what is unpaid of an indemnity claim or a reimbursement becomes a loss."
      type: string
      enum: [Return, IntradayCall, EndOfDefault, CrossPayment, UnpaidClaim]
    FundDecisionLapsed:
      description: "There is no longer anything to decide."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [decision, division]
      properties: {decision: {type: integer}, division: {$ref: "#/components/schemas/Division"}, member: {type: string}}
    FundDecisionMade:
      description: "Answers DecideFundMatter."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [decision, division, approved, by]
      properties:
        decision: {type: integer}
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        approved: {type: boolean}
        by: {type: string}
        note: {type: string}
    FundDecisionNeeded:
      description: "The rules leave something to the Corporation, and it waits for DecideFundMatter."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [decision, division, kind, question, reason]
      properties:
        decision: {type: integer}
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        kind: {$ref: "#/components/schemas/FundDecisionKind"}
        question: {type: string}
        reason: {type: string}
    FundDecisionsListed:
      description: "Answers ListFundDecisions."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [decisions]
      properties:
        decisions: {type: array, items: {$ref: "#/components/schemas/ListedDecision"}, description: "Oldest first."}
    FundIncomeCredited:
      description: "A member's share of RecordFundInterest or RecordCoupon."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, amount, cash, withheld]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        security: {type: string, description: "None for interest on cash."}
        amount: {$ref: "#/components/schemas/Money"}
        cash:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What goes to the member's cash deposit, principal included."
        withheld:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "A defaulter's income, kept to meet its default."
    FundLossDeclared:
      description: "A loss that arose in the Clearing Fund, which goes down the waterfall at once."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, event, isDefault, source, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        event: {type: string}
        isDefault:
          type: boolean
          description: "False for what is left of an indemnity claim. It matters only if the event is new."
        source: {type: string, description: "Such as the use draw-1."}
        amount: {$ref: "#/components/schemas/Money"}
    FundStatement:
      description: "All that a member's treasury needs for the day. It is also the notice of an Excess Clearing Fund Deposit."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required:
      - division
      - member
      - date
      - components
      - holdings
      - actualDeposit
      - deficit
      - excess
      - returnableCash
      - due
      - warnings
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        date: {type: string, format: date}
        components: {type: array, items: {$ref: "#/components/schemas/Working"}, description: "The parts of Required."}
        required:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "None while its Required Fund Deposit is missing."
        holdings: {type: array, items: {$ref: "#/components/schemas/StatementHolding"}}
        actualDeposit: {allOf: [{$ref: "#/components/schemas/Money"}], description: "After haircuts and concentration limits."}
        cashTest: {$ref: "#/components/schemas/FormTest"}
        cashAndTreasuriesTest: {$ref: "#/components/schemas/FormTest"}
        deficit: {$ref: "#/components/schemas/Money"}
        excess: {$ref: "#/components/schemas/Money"}
        returnableCash:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The most cash that it can take back, if it takes nothing else beyond its requests that wait."
        due: {type: array, items: {$ref: "#/components/schemas/StatementDue"}}
        warnings: {type: array, items: {type: string}}
    FundUseRepaid:
      description: "Follows RepayFundUse, RestoreFundUse, or a defaulter's deposit meeting a use."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, use, amount, outstanding, afterLoss]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        use: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        outstanding: {$ref: "#/components/schemas/Money"}
        afterLoss: {type: boolean}
    FundUsed:
      description: "Answers UseFundForLiquidity."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, use, amount, fromCash, borrowed, repayBy]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        use: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        fromCash: {$ref: "#/components/schemas/Money"}
        borrowed: {allOf: [{$ref: "#/components/schemas/Money"}], description: "Raised by pledging the fund."}
        lender: {type: string}
        repayBy: {type: string, format: date, description: "What is unpaid at this day's close is a loss."}
        by: {type: string}
    FundsOnlySettlement:
      type: object
      required: [member, amount]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        amount:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "Its Funds-Only Settlement Amount, with either sign."
    GiveTerminationNotice:
      description: "A Voluntary Termination Notice."
      type: object
      required: [division, member, desiredDate]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        desiredDate: {type: string, format: date}
        ends:
          allOf: [{$ref: "#/components/schemas/TerminationScope"}]
          description: "The whole membership, unless it says otherwise."
        sponsored:
          type: array
          items: {type: string, minLength: 1, maxLength: 200}
          description: "When it ends a sponsorship: of these Sponsored Members, or else of all."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    GrantApproval:
      description: "The Corporation's approval of something that the rules otherwise forbid. A later one of the same kind replaces it."
      type: object
      required: [division, member, approval, until]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        approval: {$ref: "#/components/schemas/Approval"}
        until: {type: string, format: date, description: "The last day on which it holds."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    HaircutRow:
      description: "One row of the haircuts table. A class's rows for one date are its whole schedule from that date."
      type: object
      required: [class, fromYears, percent]
      properties:
        class: {$ref: "#/components/schemas/CollateralClass"}
        fromYears: {allOf: [{$ref: "#/components/schemas/Decimal"}], description: "Years to maturity."}
        percent: {$ref: "#/components/schemas/Decimal"}
        from: {type: string, format: date, description: "If not the day of the import."}
    ImportAccounts:
      description: "Loads the accounts table: all of it or none. An account that is left out stays as it was."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/AccountRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportCollateral:
      description: "Loads the collateral table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/CollateralRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportCommitments:
      description: "Loads the commitments table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/CommitmentRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportConcentrationLimits:
      description: "Loads the concentration-limits table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/ConcentrationLimitRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportFederalFunds:
      description: "Loads the federal-funds table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/FederalFundsRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportHaircuts:
      description: "Loads the haircuts table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/HaircutRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportLiquidityNeeds:
      description: "Loads the liquidity-needs table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/LiquidityNeedRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportMembers:
      description: "Loads the members table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/MemberRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportNsccNeeds:
      description: "Loads the nscc-needs table: all of it or none. A row for the same day and id corrects the earlier one."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/NsccNeedRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportNsccResources:
      description: "Loads the nscc-resources table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/NsccResourcesRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportPriceIndexes:
      description: "Loads the price-indexes table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/PriceIndexRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportRequiredDeposits:
      description: "Loads the required-deposits table: all of it or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/RequiredDepositRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportSecurities:
      description: "Loads today's prices and analytics: all of them or none. A security that is left out keeps what it had."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/SecurityRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ImportYields:
      description: "Loads days of the Treasury curve: all of them or none."
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/YieldRow"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    IncreaseCclf:
      description: "Raises the Aggregate Total Amount between reviews."
      type: object
      required: [total]
      properties:
        total: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The new total."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    InterimCalculationScheduled:
      description: "Regular deposits and Commitments have fallen by more than the threshold."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [decrease, calculationDate]
      properties: {decrease: {$ref: "#/components/schemas/Money"}, calculationDate: {type: string, format: date}}
    IntradayCallOrdered:
      description: "Answers CallDepositIntraday."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, by]
      properties: {division: {$ref: "#/components/schemas/Division"}, member: {type: string}, by: {type: string}}
    JointAccount:
      type: object
      required: [account, shares]
      properties:
        account: {type: string, minLength: 1, maxLength: 200}
        shares: {type: array, items: {$ref: "#/components/schemas/JointAccountShare"}}
    JointAccountShare:
      type: object
      required: [member, amount]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        amount:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What the instructions allocate to this CCIT Member. Only the proportions matter."
    LetterOfCreditDeposited:
      description: "Answers DepositLetterOfCredit."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, letter, amount, expires]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        letter: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        expires: {type: string, format: date}
    LiquidatingTradeRecorded:
      description: "Answers RecordLiquidatingTrade."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, security, par, settlementDate, unfinanced]
      properties:
        event: {type: string}
        security: {type: string}
        par: {$ref: "#/components/schemas/Money"}
        settlementDate: {type: string, format: date}
        unfinanced: {allOf: [{$ref: "#/components/schemas/Money"}], description: "What is left of the event's shortfall."}
    LiquidityCalculationFailed:
      description: "For an operator: a calculation fell due and could not be made. What was in force stays so."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, calculation, asOf, reason, detail]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        calculation: {type: string}
        asOf: {type: string, format: date}
        reason: {type: string, description: "The code of the refusal that a command would have got."}
        detail: {type: string}
    LiquidityCallAdvised:
      description: "For an operator: a need is not covered, and the Corporation may send MakeLiquidityCall."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [basis, date, member, amount]
      properties:
        basis: {$ref: "#/components/schemas/SupplementalBasis"}
        date: {type: string, format: date}
        member: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
    LiquidityNeedRow:
      description: "One row of the liquidity-needs table: a GSD member's obligations on one day."
      type: object
      required: [date, member, receive, deliver, fundsOnly]
      properties:
        date: {type: string, format: date}
        member: {type: string, minLength: 1, maxLength: 200}
        receive: {$ref: "#/components/schemas/Money"}
        deliver: {$ref: "#/components/schemas/Money"}
        fundsOnly: {allOf: [{$ref: "#/components/schemas/Money"}], description: "Positive when the member pays."}
    ListFundDecisions:
      description: "Asks for the queue. It changes nothing."
      type: object
      properties:
        division: {$ref: "#/components/schemas/Division"}
        all: {type: boolean, description: "Those that have been made or have lapsed, too."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ListedDecision:
      type: object
      required: [decision, division, kind, question, reason, since, outcome]
      properties:
        decision: {type: integer}
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        kind: {$ref: "#/components/schemas/FundDecisionKind"}
        question: {type: string}
        reason: {type: string}
        since: {type: string, format: date-time}
        outcome: {type: string, description: "Waiting, Approved, Declined or Lapsed."}
        by: {type: string}
        decidedAt: {type: string, format: date-time}
        note: {type: string}
    LossAllocationNotice:
      description: "What a member must pay. There is one for each member, loss and round."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, eventPeriod, event, loss, basis, member, amount, issuedOn, dueOn, statement]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        eventPeriod: {type: string, format: date, description: "The Event Period's first day."}
        event: {type: string}
        loss: {type: string}
        basis: {$ref: "#/components/schemas/AllocationBasis"}
        member: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        issuedOn: {type: string, format: date}
        dueOn: {type: string, format: date}
        round: {type: integer}
        withdrawBy: {type: string, format: date}
        opensRound: {type: boolean, description: "Marks the notices of a round's first loss."}
        cap: {allOf: [{$ref: "#/components/schemas/Money"}], description: "The member's Loss Allocation Cap."}
        roundCap:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The sum of the limits of those liable for this loss in this round."
        statement: {type: string, description: "The notice in words."}
    LossHeld:
      description: "Answers DetermineLoss when a figure is missing. The loss waits, whole, and goes on by itself when what is missing arrives."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, event, loss, amount, missing]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        event: {type: string}
        loss: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        missing: {type: array, items: {type: string}}
    LossUnallocated:
      description: "Nobody is left to take this much of a loss."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, event, loss, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        event: {type: string}
        loss: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
    MakeLiquidityCall:
      description: "A Regular or Special Activity Liquidity Call, or under the daily rule an intraday call."
      type: object
      required: [date]
      properties:
        date: {type: string, format: date, description: "The day whose need is not covered."}
        member:
          type: string
          minLength: 1
          maxLength: 200
          description: "If absent, the member whose need rose most; under the daily rule, every provider."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    MakeVoluntaryContribution:
      description: "The Board adds to the Corporate Contribution for one event."
      type: object
      required: [event, division, amount]
      properties:
        event: {type: string, minLength: 1, maxLength: 200}
        division: {$ref: "#/components/schemas/Division"}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    MarginAccountKind: {type: string, enum: [Dealer, Broker]}
    MarginAdjusted:
      description: "Answers AdjustMargin."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [account, component, amount, reason]
      properties:
        account: {type: string}
        component: {$ref: "#/components/schemas/MarginComponent"}
        amount: {$ref: "#/components/schemas/Money"}
        reason: {type: string}
        until: {type: string, format: date}
    MarginCalculated:
      description: "The figure for one account or set of Aggregated Accounts."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required:
      - account
      - asOf
      - intraday
      - model
      - markToMarket
      - valueAtRisk
      - cashObligation
      - endOfDayCharge
      - grossPositions
      - minimumCharge
      - coverageComponent
      - specialCharge
      - differential
      - required
      - warnings
      properties:
        account: {type: string}
        member: {type: string}
        asOf: {type: string, format: date}
        intraday: {type: boolean}
        model: {$ref: "#/components/schemas/VarModel"}
        markToMarket: {allOf: [{$ref: "#/components/schemas/Money"}], description: "A profit is positive."}
        valueAtRisk:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "With the charge for securities that go by a price index."
        cashObligation: {allOf: [{$ref: "#/components/schemas/Money"}], description: "A debit is positive."}
        endOfDayCharge: {$ref: "#/components/schemas/Money"}
        grossPositions: {$ref: "#/components/schemas/Money"}
        minimumCharge: {$ref: "#/components/schemas/Money"}
        coverageComponent: {$ref: "#/components/schemas/Money"}
        specialCharge: {$ref: "#/components/schemas/Money"}
        differential: {$ref: "#/components/schemas/Money"}
        required: {$ref: "#/components/schemas/Money"}
        warnings: {type: array, items: {type: string}}
    MarginComponent:
      type: string
      enum:
      - ValueAtRisk
      - MarkToMarket
      - CashObligation
      - MinimumCharge
      - CoverageComponent
      - SpecialCharge
      - Differential
    MarginImpactCalculated:
      description: "What further trades would do to an account's requirement."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [account, before, after, change]
      properties:
        account: {type: string}
        before: {$ref: "#/components/schemas/Money"}
        after: {$ref: "#/components/schemas/Money"}
        change: {$ref: "#/components/schemas/Money"}
    MarginModelSet:
      description: "Answers SetMarginModel."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [model]
      properties: {model: {$ref: "#/components/schemas/VarModel"}}
    MarginNotCalculated:
      description: "An account has no figure, and its member's Required Fund Deposit stays as it was."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [account, asOf, reason, detail]
      properties:
        account: {type: string}
        member: {type: string}
        asOf: {type: string, format: date}
        reason: {type: string, description: "A stable code."}
        detail: {type: string}
    MarginRequirementSet:
      description: "The sum of a member's figures has become its Required Fund Deposit in MBSD."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, from, amount]
      properties:
        member: {type: string}
        from: {type: string, format: date}
        amount: {$ref: "#/components/schemas/Money"}
    MemberFlagged:
      description: "Answers FlagMember."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, reason, flagged, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        reason: {$ref: "#/components/schemas/FlagReason"}
        flagged: {type: boolean}
        by: {type: string}
    MemberKind:
      description: "RepoBroker: A Non-IDB Repo Broker. Ccit: A member of the Centrally Cleared Institutional Triparty service. Infrastructure: A market infrastructure, such as another clearing agency."
      type: string
      enum:
      - Dealer
      - Bank
      - InterDealerBroker
      - RepoBroker
      - Sponsoring
      - Sponsored
      - Ccit
      - ComparisonOnly
      - Infrastructure
    MemberReadmitted:
      description: "Answers ReadmitMember."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, from]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        from: {type: string, format: date}
    MemberRow:
      description: "One row of the members table. A member's later row changes its kind or tier from that row's date."
      type: object
      required: [division, member, kind, tier, joined]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        kind: {$ref: "#/components/schemas/MemberKind"}
        tier: {type: integer, description: "1 or 2."}
        joined: {type: string, format: date}
        name: {type: string, minLength: 1, maxLength: 200}
        family: {type: string, minLength: 1, maxLength: 200, description: "The family of affiliates that it belongs to."}
        sponsors:
          type: array
          items: {type: string, minLength: 1, maxLength: 200}
          description: "For a Sponsored Member: its Sponsoring Members."
        affiliates:
          type: array
          items: {type: string, minLength: 1, maxLength: 200}
          description: "Its Permitted Margin Affiliates (GSD)."
    MembershipEnded:
      description: "A Termination Date, or a withdrawal's effective date, has come."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, date, ends, detail]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        date: {type: string, format: date}
        ends: {$ref: "#/components/schemas/TerminationScope"}
        detail: {type: string}
    MessageReplayed:
      description: "A message that was set aside has been sent back, and its service has taken it."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [queue, message]
      properties: {queue: {type: string}, message: {type: string, format: uuid, description: "The id of the message."}}
    MessageSetAside:
      description: "An alert: a message could not be read or handled, and waits in the error queue, or cannot leave an outbox."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [queue, cause]
      properties:
        queue: {type: string}
        cause: {type: string}
        message: {type: string, format: uuid, description: "The id of the message, if it could be told."}
    Money:
      description: "US dollars in whole cents. Backstop writes a string, and reads a string or a number with no exponent."
      type: [string, number]
      pattern: "^-?[0-9]+(\\.[0-9]{1,2}0*)?$"
    MoveClock:
      description: "Moves a drill's clock forward, firing the deadlines on the way. A live system refuses it."
      type: object
      required: [to]
      properties:
        to: {type: string, format: date-time}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    NetAmountDetermined:
      description: "A member's one amount, after DetermineNetAmounts."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, amount, dueOn]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        amount:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "Positive when the member has a claim on the Corporation; negative when it must pay."
        dueOn: {type: string, format: date}
    NextRoundScheduled:
      description: "The round is full, and this much of the Event Period's losses waits for the next."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, eventPeriod, round, opensAt, waiting]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        eventPeriod: {type: string, format: date}
        round: {type: integer}
        opensAt: {type: string, format: date-time}
        waiting: {$ref: "#/components/schemas/Money"}
    NonDefaultLossDeclared:
      description: "Answers DeclareNonDefaultLoss."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [event, divisions]
      properties: {event: {type: string}, divisions: {type: array, items: {$ref: "#/components/schemas/Division"}}}
    NothingToNet:
      description: "Answers DetermineNetAmounts when no member has an amount."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division]
      properties: {division: {$ref: "#/components/schemas/Division"}}
    Notice:
      description: "The fields of every notice."
      type: object
      required: [rule, id, issuedAt, causedBy, service, sequence]
      properties:
        rule: {type: string, description: "The rule that it rests on."}
        workings:
          type: array
          items: {$ref: "#/components/schemas/Working"}
          description: "Where it states an amount: the inputs and steps from which that amount can be recomputed."
        id:
          type: string
          format: uuid
          description: "The same on every delivery, so a subscriber can drop a repeat."
        issuedAt: {type: string, format: date-time, description: "The business time of issue."}
        causedBy:
          type: string
          format: uuid
          description: "The message id of the command that led to it, however many services or deadlines came between."
        service: {$ref: "#/components/schemas/ServiceName"}
        sequence:
          type: integer
          description: "Counts the issuing service's notices from 1, without gaps. Zero on a calculator's notices."
    NoticeCancelled:
      description: "The member withdrew in time from an earlier round, so this later notice falls away."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, notice, event, round, amount, returned]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        notice: {type: string, format: uuid}
        event: {type: string}
        round: {type: integer}
        amount: {$ref: "#/components/schemas/Money"}
        returned: {allOf: [{$ref: "#/components/schemas/Money"}], description: "What the member had paid on it."}
    NotifySettlement:
      description: "One side's Notification of Settlement. It replaces that side's last one, and zero deletes it."
      type: object
      required: [trade, member, par]
      properties:
        trade: {type: string, minLength: 1, maxLength: 200}
        member: {type: string, minLength: 1, maxLength: 200}
        par: {allOf: [{$ref: "#/components/schemas/Money"}], description: "All that has settled so far."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    NsccNeedRow:
      description: "One row of the nscc-needs table: the liquidity that NSCC would need if a member or family defaulted that day."
      type: object
      required: [date, member, need]
      properties:
        date: {type: string, format: date}
        member:
          type: string
          minLength: 1
          maxLength: 200
          description: "A member, or a family whose need is not the sum of its members'."
        need: {$ref: "#/components/schemas/Money"}
    NsccResourcesRow:
      description: "One row of the nscc-resources table. It stands until the next."
      type: object
      required: [date, requiredDeposits, regularPrefund, specialPrefund, otherResources]
      properties:
        date: {type: string, format: date}
        requiredDeposits: {$ref: "#/components/schemas/Money"}
        regularPrefund: {$ref: "#/components/schemas/Money"}
        specialPrefund: {$ref: "#/components/schemas/Money"}
        otherResources: {allOf: [{$ref: "#/components/schemas/Money"}], description: "Other Qualifying Liquid Resources."}
    OffMarketPart:
      description: "The part of a loss that came from an Off-the-Market Transaction with this member."
      type: object
      required: [member, amount]
      properties: {member: {type: string, minLength: 1, maxLength: 200}, amount: {$ref: "#/components/schemas/Money"}}
    OpenCommitmentReport:
      description: "An account's compared positions, with each trade's profit or loss. A long report comes in parts."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [account, asOf, part, parts, lines]
      properties:
        account: {type: string}
        member: {type: string}
        asOf: {type: string, format: date}
        part: {type: integer}
        parts: {type: integer}
        lines: {type: array, items: {$ref: "#/components/schemas/CommitmentLine"}}
    OpenRoundEarly:
      description: "Opens the next round now, while the last round's withdrawal window may still be open."
      type: object
      required: [division]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        eventPeriod: {type: string, format: date, description: "Needed only when losses wait in several Event Periods."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    OutcomeRefusal:
      description: "What a Refused notice says, for the command's sender."
      type: object
      required: [reason, detail]
      properties:
        reason: {type: string, description: "A stable code."}
        detail: {type: string, description: "A sentence that says what to do."}
        trade: {type: string, description: "The refused trade's id."}
    OutcomeStatus:
      description: "Refused: It changed nothing. PartlyRefused: Some trades of a batch were refused, and the rest taken; or part of a return was declined, and the rest paid. Pending: It waits for another service or for an operator. A second outcome follows. SetAside: It could not be read or handled, and waits in the error queue."
      type: string
      enum: [Accepted, Refused, PartlyRefused, Pending, SetAside]
    ParameterSet:
      description: "Answers SetParameter."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [name, from, value]
      properties:
        name: {type: string}
        from: {type: string, format: date}
        value: {$ref: "#/components/schemas/Decimal"}
    PayFundDebt:
      description: "Records a member's payment of what it owes on a claim."
      type: object
      required: [division, member, claim, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        claim: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    PaySupplementalDeposit:
      description: "Records a member's wire. It meets what is due soonest, unless it names a notice."
      type: object
      required: [member, amount]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        notice: {type: string, format: uuid}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    PayToReapply:
      description: "The payment that lets a member that withdrew re-apply. It must be today's amount."
      type: object
      required: [division, member, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    PaymentOverdue:
      description: "A notice was unpaid at the close of its due date. Backstop does nothing more about it until an operator says so."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, notice, event, dueOn, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        notice: {type: string, format: uuid}
        event: {type: string}
        dueOn: {type: string, format: date}
        amount: {$ref: "#/components/schemas/Money"}
    PaymentRecorded:
      description: "What RecordPayment or ApplyDepositToOverdue paid on one notice."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, notice, amount, outstanding, fromDeposit]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        notice: {type: string, format: uuid}
        amount: {$ref: "#/components/schemas/Money"}
        outstanding: {allOf: [{$ref: "#/components/schemas/Money"}], description: "What is still unpaid on that notice."}
        fromDeposit: {type: boolean}
    PledgeSecurity:
      description: "Records a security that a member has pledged."
      type: object
      required: [division, member, security, par]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        security: {type: string, minLength: 1, maxLength: 200}
        par: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    PriceIndexRow:
      description: "One row of the price-indexes table."
      type: object
      required: [index, date, level]
      properties:
        index: {type: string, minLength: 1, maxLength: 200}
        date: {type: string, format: date}
        level: {$ref: "#/components/schemas/Decimal"}
    QualifyingResourcesSet:
      description: "Answers SetQualifyingResources."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [from, amount, proRata]
      properties:
        from: {type: string, format: date}
        amount: {$ref: "#/components/schemas/Money"}
        proRata: {type: boolean}
    QuoteReapplication:
      description: "Asks what a member that withdrew would have to pay today to re-apply."
      type: object
      required: [division, member]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ReadmitMember:
      description: "Admits a former member again. One that withdrew from a loss allocation first needs ReapplicationAllowed."
      type: object
      required: [division, member, from]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        from: {type: string, format: date}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ReapplicationAllowed:
      description: "Answers PayToReapply."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, withdrawal, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        withdrawal: {type: string, format: uuid}
        amount: {$ref: "#/components/schemas/Money"}
    ReapplicationQuoted:
      description: "Answers QuoteReapplication."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, avoided, interest, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        avoided:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What it would have been allocated had it stayed, beyond what it was."
        interest: {$ref: "#/components/schemas/Money"}
        amount: {$ref: "#/components/schemas/Money"}
    RecalculateSupplementalDeposits:
      description: "Makes an interim Regular calculation now, or this month's Special calculation if it has called for nothing yet."
      type: object
      required: [basis]
      properties:
        basis: {allOf: [{$ref: "#/components/schemas/SupplementalBasis"}], description: "Regular or Special."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RecordCoupon:
      description: "A payment on a pledged security, for every member that has pledged it."
      type: object
      required: [security, date]
      properties:
        security: {type: string, minLength: 1, maxLength: 200}
        date: {type: string, format: date, description: "The payment date. A security has one payment a date."}
        coupon: {allOf: [{$ref: "#/components/schemas/Decimal"}], description: "Per 100 of par."}
        principal:
          allOf: [{$ref: "#/components/schemas/Decimal"}]
          description: "Per 100 of par: a paydown, or 100 at maturity. It turns that much par into cash."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RecordCrossPayment:
      description: "Another clearing organization has paid for a defaulter. It is held until an operator decides."
      type: object
      required: [division, payment, event, agreement, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        payment: {type: string, minLength: 1, maxLength: 200, description: "The payment's id."}
        event: {type: string, minLength: 1, maxLength: 200}
        agreement: {$ref: "#/components/schemas/CrossAgreement"}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RecordFundInterest:
      description: "Interest earned on the fund's cash. It is divided by members' cash at the end of each calendar day of the period."
      type: object
      required: [division, from, to, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        from: {type: string, format: date}
        to: {type: string, format: date, description: "The period's last day, which must have ended."}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RecordIndemnityClaim:
      description: "A Federal Reserve Bank's indemnity claim, which relates to one Funds-Only Settling Bank."
      type: object
      required: [division, claim, bank, amount, settlements]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        claim:
          type: string
          minLength: 1
          maxLength: 200
          description: "The claim's id. If any of it becomes a loss, this is the event's id too."
        bank: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        settlements:
          type: array
          items: {$ref: "#/components/schemas/FundsOnlySettlement"}
          description: "The members for which the bank was acting on the day in question."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RecordLiquidatingTrade:
      description: "FICC has sold Financed Securities. Their repos end, in whole or part, on the settlement date."
      type: object
      required: [event, security, par, settlementDate]
      properties:
        event: {type: string, minLength: 1, maxLength: 200}
        security: {type: string, minLength: 1, maxLength: 200}
        par: {$ref: "#/components/schemas/Money"}
        settlementDate: {type: string, format: date}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RecordPayment:
      description: "A payment, in part or in full. It meets the member's notices in the order they fall due, unless it names one."
      type: object
      required: [division, member, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        notice: {type: string, format: uuid}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RecordRecovery:
      description: "Records what was recovered of an event's losses."
      type: object
      required: [event, division, amount]
      properties:
        event: {type: string, minLength: 1, maxLength: 200}
        division: {$ref: "#/components/schemas/Division"}
        amount: {$ref: "#/components/schemas/Money"}
        costs:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The costs of recovering it, where Amount is not already net of them."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RecordReimbursementDue:
      description: "The Corporation has paid under a Cross-Margining Guaranty, and the member must reimburse it."
      type: object
      required: [division, claim, member, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        claim:
          type: string
          minLength: 1
          maxLength: 200
          description: "The claim's id. If any of it becomes a loss, this is the event's id too."
        member: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RecoveryCredited:
      description: "One party's share of a recovery, after RecordRecovery."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, event, party, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        event: {type: string}
        party: {type: string, description: "A member, or CORPORATION."}
        amount: {$ref: "#/components/schemas/Money"}
    RecoveryRecorded:
      description: "Answers RecordRecovery. Where a net recovery went. The parts sum to Amount."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, event, amount, reducedWaiting, credited, reducedUnallocated, surplus]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        event: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        reducedWaiting: {$ref: "#/components/schemas/Money"}
        credited: {$ref: "#/components/schemas/Money"}
        reducedUnallocated: {$ref: "#/components/schemas/Money"}
        surplus:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What was left when everyone charged had been made whole."
    Refused:
      description: "A command broke a rule, and changed nothing. There is exactly one for each refused command."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [command, reason, detail]
      properties:
        command: {type: string, description: "The refused message's name."}
        reason: {type: string, description: "A stable code."}
        detail: {type: string, description: "A sentence that says what to do."}
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        reference: {type: string}
        trade: {type: string, description: "The id of the trade, if the command was about one."}
    ReleaseCrossPayment:
      description: "The Corporation can no longer be asked to repay: what is held becomes a recovery, and the repayment deposits are released."
      type: object
      required: [payment, by]
      properties:
        payment: {type: string, minLength: 1, maxLength: 200}
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RepayCrossPayment:
      description: "The Corporation must repay some or all of a payment."
      type: object
      required: [payment, amount, by]
      properties:
        payment: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RepayFundUse:
      description: "Repays some or all of a use of the fund."
      type: object
      required: [use, amount]
      properties:
        use: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RepaymentDepositSet:
      description: "What a member must keep on deposit, beyond its Required Fund Deposit, because a payment was applied for its benefit."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, payment, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        payment: {type: string}
        amount: {allOf: [{$ref: "#/components/schemas/Money"}], description: "Zero once it is released or used up."}
    ReportCloseOut:
      description: "After a Corporation Default: the result of the member's close-out. A later report replaces it."
      type: object
      required: [division, member, result]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        result:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "Positive when the Corporation owes it to the member."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RequestCclfAttestation:
      description: "Asks Netting Members to attest that they have planned for their amounts."
      type: object
      properties:
        member: {type: string, minLength: 1, maxLength: 200, description: "If absent, every Netting Member."}
        dueOn: {type: string, format: date}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RequestExcessReturn:
      description: "Asks for some of a deposit back. It is paid at once, refused, or left to an operator."
      type: object
      required: [division, member]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        cash: {$ref: "#/components/schemas/Money"}
        securities: {type: array, items: {$ref: "#/components/schemas/SecurityPar"}}
        letters:
          type: array
          items: {type: string, minLength: 1, maxLength: 200}
          description: "The ids of letters of credit, which go back whole."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RequestFundStatement:
      description: "Asks for a member's statement as it stands now. It changes nothing."
      type: object
      required: [division, member]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RequiredDepositRow:
      description: "One row of the required-deposits table. A Required Fund Deposit stands from its date until the next."
      type: object
      required: [division, member, date, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        date: {type: string, format: date}
        amount: {$ref: "#/components/schemas/Money"}
        legalRisk:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The part of Amount that is the Legal Risk add-on."
        account: {$ref: "#/components/schemas/FundAccount"}
    RestoreFundUse:
      description: "Puts what was collected for a use that became a loss back in the fund."
      type: object
      required: [use, amount]
      properties:
        use: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    RoundOpened:
      description: "A round has opened, in its turn or on OpenRoundEarly."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, eventPeriod, round, withdrawBy]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        eventPeriod: {type: string, format: date}
        round: {type: integer}
        withdrawBy: {type: string, format: date}
    RulesCompared:
      description: "From the what-if calculator: what a member, or CORPORATION, bears under the rule before 2018 and under this one."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, party, before2018, now]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        party: {type: string}
        before2018: {$ref: "#/components/schemas/Money"}
        now: {$ref: "#/components/schemas/Money"}
    RunMargin:
      description: "Margins MBSD's accounts now. Closing a trading day does this by itself."
      type: object
      properties:
        date:
          type: string
          format: date
          description: "The last closed trading day, to run it again. Without it the run is intraday."
        member: {type: string, minLength: 1, maxLength: 200, description: "Only this member's accounts."}
        raiseDeposit:
          type: boolean
          description: "An intraday figure above the member's Required Fund Deposit replaces it at once."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    ScheduleCclfResets:
      description: "Puts the CCLF in force, with its resets, reviews and funding reports. It replaces any earlier schedule. If the date has passed, the latest reset is made at once."
      type: object
      required: [firstReset]
      properties:
        firstReset: {type: string, format: date}
        tierCounting:
          allOf: [{$ref: "#/components/schemas/TierCounting"}]
          description: "If absent, a need counts in every tier that it reached."
        attest: {type: boolean, description: "Whether every Netting Member is asked to attest at each reset."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SecureBrokerLoan:
      description: "Secures a loan to a GSD repo broker on its deposit."
      type: object
      required: [division, claim, member, amount, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        claim: {type: string, minLength: 1, maxLength: 200, description: "The loan's id."}
        member: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SecurityPar:
      type: object
      required: [security, par]
      properties: {security: {type: string, minLength: 1, maxLength: 200}, par: {$ref: "#/components/schemas/Money"}}
    SecurityPledged:
      description: "Answers PledgeSecurity."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, security, par, value]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        security: {type: string}
        par: {$ref: "#/components/schemas/Money"}
        value: {allOf: [{$ref: "#/components/schemas/Money"}], description: "After its haircut."}
    SecurityRow:
      description: "One row of the securities table. Without a price, or without analytics or an index, its holders get no figure."
      type: object
      required: [security]
      properties:
        security: {type: string, minLength: 1, maxLength: 200}
        price: {allOf: [{$ref: "#/components/schemas/Decimal"}], description: "Per 100 of par."}
        index:
          type: string
          minLength: 1
          maxLength: 200
          description: "The price index by which it is charged, in place of the yield model."
        convexity: {$ref: "#/components/schemas/Decimal"}
        keyRateDurations: {type: array, items: {$ref: "#/components/schemas/TenorFigure"}, description: "In years."}
    ServiceName: {type: string, enum: [membership, clearing-fund, loss-allocation, liquidity]}
    SetCapitalRequirement:
      description: "FICC's General Business Risk Capital Requirement at the end of a calendar quarter."
      type: object
      required: [quarterEnd, amount]
      properties:
        quarterEnd: {type: string, format: date}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetClosure:
      description: "Adds a closure to a calendar, or lifts one. Dates already given in notices stand."
      type: object
      required: [calendar, date, closed]
      properties:
        calendar: {$ref: "#/components/schemas/CalendarName"}
        date: {type: string, format: date}
        closed: {type: boolean}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetCollateralRefusal:
      description: "Refuses new pledges of a type of security, or takes them again. What is already pledged still counts."
      type: object
      required: [division, class, refused, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        class: {$ref: "#/components/schemas/CollateralClass"}
        issuer: {type: string, minLength: 1, maxLength: 200, description: "If not the whole class."}
        refused: {type: boolean}
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetCreditFacility:
      description: "Gives the dates of NSCC's Credit Facility, or of its renewal, and so starts the Regular and Special cycles for its term. It replaces any facility that it overlaps and that has yet to take effect."
      type: object
      required: [effectiveDate, maturityDate]
      properties:
        effectiveDate: {type: string, format: date}
        maturityDate: {type: string, format: date}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetDepositForm:
      description: "Sets other proportions for a member, for Legal Risk. One that is left out goes back to the rule's."
      type: object
      required: [division, member, by]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        cashPercent: {$ref: "#/components/schemas/Decimal"}
        cashAndTreasuriesPercent: {$ref: "#/components/schemas/Decimal"}
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetMarginModel:
      description: "Chooses the VaR model for every later run."
      type: object
      required: [model]
      properties:
        model: {$ref: "#/components/schemas/VarModel"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetParameter:
      description: "Gives one of the rules' figures another value from a date."
      type: object
      required: [name, from, value]
      properties:
        name: {type: string, minLength: 1, maxLength: 200}
        from: {type: string, format: date}
        value: {$ref: "#/components/schemas/Decimal"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetQualifyingResources:
      description: "NSCC's Qualifying Liquid Resources under the daily rule, from a date until the next."
      type: object
      required: [from, amount]
      properties:
        from: {type: string, format: date}
        amount: {$ref: "#/components/schemas/Money"}
        proRata:
          type: boolean
          description: "Whether NSCC collects only the largest obligation when two or more are over the threshold."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetTradeStatus:
      description: "A dealer affirms or DKs its side of a brokered trade."
      type: object
      required: [trade, member, status]
      properties:
        trade: {type: string, minLength: 1, maxLength: 200}
        member: {type: string, minLength: 1, maxLength: 200}
        status: {$ref: "#/components/schemas/ComparisonStatus"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetWatchList:
      description: "Puts a member on the Watch List, or takes it off, which lifts its measures."
      type: object
      required: [division, member, listed]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        listed: {type: boolean}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SetWatchListMeasure:
      description: "Imposes a measure on a member that is on the Watch List, or lifts it."
      type: object
      required: [division, member, measure]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        measure: {$ref: "#/components/schemas/WatchListMeasure"}
        amount: {allOf: [{$ref: "#/components/schemas/Money"}], description: "For more deposit, or a call of intraday VaR."}
        lifted: {type: boolean}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SizeCclf:
      description: "Studies the Capped Contingency Liquidity Facility on the needs imported so far. The amounts in force do not change."
      type: object
      required: [asOf]
      properties:
        asOf: {type: string, format: date, description: "The last day of the Look-Back Period."}
        liquidityPercentage:
          allOf: [{$ref: "#/components/schemas/Decimal"}]
          description: "In percent. If absent, the parameter in force on AsOf."
        tierCounting:
          allOf: [{$ref: "#/components/schemas/TierCounting"}]
          description: "If absent, a need counts in every tier that it reached."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    StatementDue:
      description: "An open call, or a debt, which has no set time."
      type: object
      required: [what, amount]
      properties:
        what: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        dueAt: {type: string, format: date-time}
    StatementHolding:
      description: "Cash, one security or one letter of credit."
      type: object
      required: [asset, marketValue, value]
      properties:
        asset: {type: string}
        par: {$ref: "#/components/schemas/Money"}
        price: {$ref: "#/components/schemas/Decimal"}
        pricedOn: {type: string, format: date}
        marketValue: {$ref: "#/components/schemas/Money"}
        haircut: {allOf: [{$ref: "#/components/schemas/Decimal"}], description: "In percent."}
        value: {$ref: "#/components/schemas/Money"}
        returnable:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The most that it can take back, if it takes nothing else. For a security it is par."
    SubstituteCollateral:
      description: "Gives some assets for others: both or neither. A net withdrawal is an excess return."
      type: object
      required: [division, member]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        pledge: {type: array, items: {$ref: "#/components/schemas/SecurityPar"}}
        depositCash: {$ref: "#/components/schemas/Money"}
        withdraw: {type: array, items: {$ref: "#/components/schemas/SecurityPar"}}
        withdrawCash: {$ref: "#/components/schemas/Money"}
        withdrawLetters: {type: array, items: {type: string, minLength: 1, maxLength: 200}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    SupplementalBalanceChanged:
      description: "What the Clearing Fund holds for a member under NSCC Rule 4(A), apart from its Required Deposit."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, movement, change, balance]
      properties:
        member: {type: string}
        movement: {$ref: "#/components/schemas/SupplementalMovement"}
        change: {allOf: [{$ref: "#/components/schemas/Money"}], description: "Negative when cash leaves the fund."}
        balance: {$ref: "#/components/schemas/Money"}
    SupplementalBasis:
      type: string
      enum: [Regular, RegularCall, RegularPrefund, Special, SpecialCall, SpecialPrefund, Daily]
    SupplementalDemandReduced:
      description: "A recalculation has cancelled some or all of what was unpaid."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, notice, amount, outstanding]
      properties:
        member: {type: string}
        notice: {type: string, format: uuid, description: "The id of the SupplementalDepositDue."}
        amount: {$ref: "#/components/schemas/Money"}
        outstanding: {$ref: "#/components/schemas/Money"}
    SupplementalDepositApplied:
      description: "Answers ApplySupplementalDeposit."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, basis, amount]
      properties:
        member: {type: string}
        basis: {$ref: "#/components/schemas/SupplementalBasis"}
        amount: {$ref: "#/components/schemas/Money"}
    SupplementalDepositDue:
      description: "What a member must wire, on top of what it holds or has been asked for already."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, basis, amount, dueOn, dueAt]
      properties:
        member: {type: string}
        basis: {$ref: "#/components/schemas/SupplementalBasis"}
        amount: {$ref: "#/components/schemas/Money"}
        dueOn: {type: string, format: date}
        dueAt: {type: string, format: date-time}
        returnOn:
          type: string
          format: date
          description: "Absent for a Special Activity Liquidity Call, whose return is counted from the day of the deposit."
    SupplementalDepositOverdue:
      description: "For the member and an operator, who may send DebitSupplementalDeposit."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, basis, notice, amount, dueOn]
      properties:
        member: {type: string}
        basis: {$ref: "#/components/schemas/SupplementalBasis"}
        notice: {type: string, format: uuid}
        amount: {$ref: "#/components/schemas/Money"}
        dueOn: {type: string, format: date}
    SupplementalDepositReceived:
      description: "Answers PaySupplementalDeposit, DepositPrefund or DebitSupplementalDeposit."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, basis, amount, debited, outstanding, returnOn]
      properties:
        member: {type: string}
        basis: {$ref: "#/components/schemas/SupplementalBasis"}
        amount: {$ref: "#/components/schemas/Money"}
        debited: {type: boolean, description: "True if the settlement system is to collect it."}
        notice:
          type: string
          format: uuid
          description: "The SupplementalDepositDue that it meets. Absent for a prefund."
        outstanding: {$ref: "#/components/schemas/Money"}
        returnOn: {type: string, format: date, description: "For a prefund, the first day on which it can be withdrawn."}
    SupplementalDepositRequired:
      description: "A member's Liquidity Obligation, and the whole deposit that satisfies it."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [basis, asOf, member, obligation, deposit]
      properties:
        basis: {$ref: "#/components/schemas/SupplementalBasis"}
        tranche: {$ref: "#/components/schemas/Tranche"}
        asOf: {type: string, format: date}
        member: {type: string}
        family: {type: string}
        obligation: {$ref: "#/components/schemas/Money"}
        deposit: {$ref: "#/components/schemas/Money"}
    SupplementalDepositReturned:
      description: "A deposit has gone back, on its date or on WithdrawSupplementalDeposit."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, basis, amount]
      properties:
        member: {type: string}
        basis: {$ref: "#/components/schemas/SupplementalBasis"}
        amount: {$ref: "#/components/schemas/Money"}
    SupplementalEdition:
      description: "Periodic: The 2013 text, with its Regular and Special cycles. Daily: SR-NSCC-2021-002."
      type: string
      enum: [Periodic, Daily]
    SupplementalEditionChosen:
      description: "Answers ChooseSupplementalEdition."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [edition, from]
      properties: {edition: {$ref: "#/components/schemas/SupplementalEdition"}, from: {type: string, format: date}}
    SupplementalLiquidityReport:
      description: "A member's monthly information."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [month, member, peakNeed, days]
      properties:
        month: {type: string, format: date, description: "Its first day."}
        member: {type: string}
        family: {type: string}
        peakNeed:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The Corporation's largest Regular Activity Peak Liquidity Need in the month."
        days: {type: array, items: {$ref: "#/components/schemas/ExposureOnDay"}}
    SupplementalLiquiditySized:
      description: "The totals of one calculation. A notice follows for each member with an obligation."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [basis, asOf, obligations, deposits, providers, warnings]
      properties:
        basis: {$ref: "#/components/schemas/SupplementalBasis"}
        tranche: {$ref: "#/components/schemas/Tranche"}
        asOf: {type: string, format: date}
        obligations: {$ref: "#/components/schemas/Money"}
        deposits: {$ref: "#/components/schemas/Money"}
        providers: {type: integer, description: "Unaffiliated members and families."}
        warnings:
          type: array
          items: {type: string}
          description: "What an operator should check before relying on the figures."
    SupplementalMovement:
      description: "Paid: The member wired it. Debited: It was overdue, and was collected in settlement. Applied: It met the member's own obligations after the Corporation ceased to act for it."
      type: string
      enum: [Paid, Debited, Returned, Applied]
    SupplementalObligationEstimated:
      description: "The estimate that comes before the first tranche."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [asOf, member, obligation]
      properties:
        asOf: {type: string, format: date}
        member: {type: string}
        obligation: {$ref: "#/components/schemas/Money"}
    SupplementalReturnScheduled:
      description: "After a recalculation: when each part of a member's Regular deposit goes back. It replaces the dates given before."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [member, amount, returnOn]
      properties:
        member: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        returnOn: {type: string, format: date}
    TableImported:
      description: "Answers each import of a table."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [table, rows, changed]
      properties:
        table: {type: string}
        rows: {type: integer}
        changed: {type: integer, description: "The rows that were new or different. Zero when a file is imported again."}
    TenorFigure:
      description: "A yield or a key-rate duration at one point of the curve."
      type: object
      required: [months, value]
      properties:
        months: {allOf: [{$ref: "#/components/schemas/Decimal"}], description: "The maturity: 120 is ten years."}
        value: {$ref: "#/components/schemas/Decimal"}
    TerminateCclfTransaction:
      description: "FICC ends a repo on demand."
      type: object
      required: [transaction]
      properties:
        transaction: {type: string, minLength: 1, maxLength: 200}
        par: {allOf: [{$ref: "#/components/schemas/Money"}], description: "If absent, all that is left."}
        repurchaseDate: {type: string, format: date, description: "If absent, today, or the next Business Day."}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    TerminationAccepted:
      description: "Follows AcceptTermination, or the last day for acceptance."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, terminationDate, ends]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        terminationDate: {type: string, format: date}
        ends: {$ref: "#/components/schemas/TerminationScope"}
        sponsored: {type: array, items: {type: string}}
    TerminationNoticeReceived:
      description: "Answers GiveTerminationNotice."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, ends, desiredDate, acceptBy]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        ends: {$ref: "#/components/schemas/TerminationScope"}
        desiredDate: {type: string, format: date}
        acceptBy:
          type: string
          format: date
          description: "It is accepted at this day's close unless an operator accepts it sooner."
    TerminationScope:
      description: "Netting: The member leaves the Netting System, and stays as a Comparison-Only Member. Sponsorship: A Sponsoring Member stops sponsoring some or all of its Sponsored Members."
      type: string
      enum: [Membership, Netting, Sponsorship]
    TerminationVoided:
      description: "A trade or a withdrawal has undone a Voluntary Termination Notice."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, ends, detail]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        ends: {$ref: "#/components/schemas/TerminationScope"}
        detail: {type: string}
    ThresholdFound:
      description: "From the what-if calculator: the smallest loss, before the defaulter's deposit, for which members pay in this round."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, event, round, loss]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        event: {type: string}
        round: {type: integer}
        loss: {$ref: "#/components/schemas/Money"}
    TierCounting:
      description: "Reached: Every tier whose floor the Liquidity Need exceeds. Within: Only the highest of those."
      type: string
      enum: [Reached, Within]
    TradeSettled:
      description: "The trade has settled, and is no longer an obligation of its parties."
      type: object
      required: [trade]
      properties:
        trade: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    TradeSubmitted:
      description: "A trade counts as submitted by both parties. One that is taken gets no notice."
      type: object
      required: [trade, division, buyer, seller, security, par, price, tradeDate, settlementDate]
      properties:
        trade: {type: string, minLength: 1, maxLength: 200}
        division: {$ref: "#/components/schemas/Division"}
        buyer: {type: string, minLength: 1, maxLength: 200}
        seller: {type: string, minLength: 1, maxLength: 200}
        security: {type: string, minLength: 1, maxLength: 200}
        par: {$ref: "#/components/schemas/Money"}
        price: {allOf: [{$ref: "#/components/schemas/Decimal"}], description: "Per 100 of par."}
        tradeDate: {type: string, format: date}
        settlementDate: {type: string, format: date}
        buyerSponsor:
          type: string
          minLength: 1
          maxLength: 200
          description: "Needed only when the buyer is a Sponsored Member with several sponsors."
        sellerSponsor: {type: string, minLength: 1, maxLength: 200}
        broker:
          type: string
          minLength: 1
          maxLength: 200
          description: "The member that brokered it. This field and those below it are for MBSD's margin."
        type:
          allOf: [{$ref: "#/components/schemas/TradeType"}]
          description: "Outright unless given. An option's price is its premium, which margin does not use and which may be zero."
        strike: {allOf: [{$ref: "#/components/schemas/Decimal"}], description: "Per 100 of par."}
        expiry: {type: string, format: date}
        buyerStatus:
          allOf: [{$ref: "#/components/schemas/ComparisonStatus"}]
          description: "Compared unless given. Only a brokered trade can be anything else."
        sellerStatus: {$ref: "#/components/schemas/ComparisonStatus"}
        buyerAccount:
          type: string
          minLength: 1
          maxLength: 200
          description: "Needed only when the buyer has several dealer accounts."
        sellerAccount: {type: string, minLength: 1, maxLength: 200}
        brokerAccount: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    TradeType:
      description: "Outright: A purchase and sale of the security itself."
      type: string
      enum: [Outright, Call, Put]
    TradeUpdated:
      description: "Where a trade stands after SetTradeStatus, NotifySettlement or CancelTrade."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [trade, member, buyerStatus, sellerStatus, openPar]
      properties:
        trade: {type: string}
        member: {type: string}
        buyerStatus: {$ref: "#/components/schemas/ComparisonStatus"}
        sellerStatus: {$ref: "#/components/schemas/ComparisonStatus"}
        openPar:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What is still margined. Zero once the trade has ended."
    TradesSubmitted:
      description: "Many trades in one message. Each is taken or refused by itself."
      type: object
      required: [trades]
      properties:
        trades: {type: array, items: {$ref: "#/components/schemas/TradeSubmitted"}}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    TradingDayClosed:
      description: "All the trades that CloseTradingDay counted have come. The day's margin run follows."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [date, expected, received, refused]
      properties:
        date: {type: string, format: date}
        expected: {type: integer}
        received: {type: integer}
        refused: {type: integer, description: "Those of the received that were not taken."}
    TradingDayIncomplete:
      description: "Answers CloseTradingDay. The day's margin run waits for trades that have not come."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [date, expected, received]
      properties: {date: {type: string, format: date}, expected: {type: integer}, received: {type: integer}}
    Tranche: {type: string, enum: [First, Second, Interim]}
    UnmatchedMarginReport:
      description: "The brokered trades that name a dealer, and that it has neither affirmed nor DK'd."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [account, asOf, part, parts, lines]
      properties:
        account: {type: string}
        member: {type: string}
        asOf: {type: string, format: date}
        part: {type: integer}
        parts: {type: integer}
        lines: {type: array, items: {$ref: "#/components/schemas/CommitmentLine"}}
    UnpaidChargedToDefault:
      description: "Answers ChargeUnpaidToDefault."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, event, loss, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        event: {type: string}
        loss: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
    UseFundForLiquidity:
      description: "Uses the Clearing Fund's cash, or pledges the fund, to meet a need for liquidity."
      type: object
      required: [division, use, amount]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        use:
          type: string
          minLength: 1
          maxLength: 200
          description: "The use's id. If it names no event and becomes a loss, this is the event's id too."
        amount: {$ref: "#/components/schemas/Money"}
        event: {type: string, minLength: 1, maxLength: 200, description: "The event that it joins if it becomes a loss."}
        lender:
          type: string
          minLength: 1
          maxLength: 200
          description: "Pledges the fund to this lender for the whole amount, and takes none of its cash."
        by: {type: string, minLength: 1, maxLength: 200}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    VarModel:
      description: "Historical: The curve's moves as they happened. Scaled: The greater of that VaR and one whose moves are rescaled to today's volatility."
      type: string
      enum: [Historical, Scaled]
    VoluntaryContributionMade:
      description: "Answers MakeVoluntaryContribution."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, event, amount, applied]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        event: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        applied:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "What it took off losses that no member had yet been charged. The rest waits for the event's next loss."
    WatchListChanged:
      description: "Answers SetWatchList."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, listed]
      properties: {division: {$ref: "#/components/schemas/Division"}, member: {type: string}, listed: {type: boolean}}
    WatchListMeasure:
      type: string
      enum: [MoreDeposit, CallIntradayVar, SuspendForwardMarkCredits, HoldGcfCollateral]
    WatchListMeasureSet:
      description: "Answers SetWatchListMeasure. The settlement systems act on forward-mark credits and GCF collateral; clearing-fund adds more deposit to the RFD."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, measure, lifted]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        measure: {$ref: "#/components/schemas/WatchListMeasure"}
        amount: {$ref: "#/components/schemas/Money"}
        lifted: {type: boolean}
    WaterfallApplied:
      description: "Answers DetermineLoss. How one loss went down the waterfall. The parts sum to Amount."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required:
      - division
      - eventPeriod
      - event
      - loss
      - amount
      - offMarket
      - defaulterResources
      - corporateContribution
      - voluntaryContribution
      - tierTwo
      - tierOne
      properties:
        division: {$ref: "#/components/schemas/Division"}
        eventPeriod: {type: string, format: date}
        event: {type: string}
        loss: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        offMarket: {$ref: "#/components/schemas/Money"}
        defaulterResources: {$ref: "#/components/schemas/Money"}
        corporateContribution: {$ref: "#/components/schemas/Money"}
        voluntaryContribution: {$ref: "#/components/schemas/Money"}
        tierTwo: {$ref: "#/components/schemas/Money"}
        tierOne: {$ref: "#/components/schemas/Money"}
    WindDownAnnounced:
      description: "Answers AnnounceWindDown. It is for the SEC too."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, relievedFromLossAllocation, detail]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        relievedFromLossAllocation: {type: boolean}
        detail: {type: string}
    WithdrawFromLossAllocation:
      description: "A Loss Allocation Withdrawal Notice."
      type: object
      required: [division, member, effectiveDate]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string, minLength: 1, maxLength: 200}
        effectiveDate: {type: string, format: date}
        eventPeriod:
          type: string
          format: date
          description: "If several windows are open, it belongs to the earliest unless it names a Period."
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    WithdrawSupplementalDeposit:
      description: "Takes back Prefund Deposits whose holding period is over. All other deposits go back unasked."
      type: object
      required: [member, amount]
      properties:
        member: {type: string, minLength: 1, maxLength: 200}
        amount: {$ref: "#/components/schemas/Money"}
        reference:
          type: string
          minLength: 1
          maxLength: 200
          description: "The sender's own id for this command, which makes a resend harmless."
    WithdrawalRecorded:
      description: "Answers WithdrawFromLossAllocation."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, withdrawal, eventPeriod, round, effectiveDate, cap]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        withdrawal: {type: string, format: uuid}
        eventPeriod: {type: string, format: date}
        round: {type: integer}
        effectiveDate: {type: string, format: date}
        cap:
          allOf: [{$ref: "#/components/schemas/Money"}]
          description: "The most that it pays from this round onward, in any Event Period."
    WithdrawalVoided:
      description: "A trade has undone a Loss Allocation Withdrawal Notice."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, member, withdrawal, detail]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        member: {type: string}
        withdrawal: {type: string, format: uuid}
        detail: {type: string}
    WithdrawalWindowClosed:
      description: "The time to withdraw from a round has ended, at 17:00 on its last day."
      type: object
      allOf: [{$ref: "#/components/schemas/Notice"}]
      required: [division, eventPeriod, round, noticesGiven]
      properties:
        division: {$ref: "#/components/schemas/Division"}
        eventPeriod: {type: string, format: date}
        round: {type: integer}
        noticesGiven:
          type: integer
          description: "How many withdrawals were recorded in it, whether or not a trade has since voided them."
    Working:
      description: "One line of the arithmetic behind an amount: what it is, and either an amount or another value."
      type: object
      required: [step]
      properties: {step: {type: string}, amount: {$ref: "#/components/schemas/Money"}, value: {type: string}}
    YieldRow:
      description: "One day of the Treasury curve. A day with no yields is a holiday."
      type: object
      required: [date, percents]
      properties:
        date: {type: string, format: date}
        percents: {type: array, items: {$ref: "#/components/schemas/TenorFigure"}}
