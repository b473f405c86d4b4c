---
openapi: 3.1.0
components:
  schemas:
    Action:
      type: object
      required:
      - id
      - status
      - revision
      - venue
      - products
      - oClassCodes
      - renamedCodes
      - adoptPublished
      - sequence
      - accept
      - fairValue
      - findings
      - blocked
      - receivedAt
      - makers
      properties:
        id:
          type: string
          format: uuid
          description: The corporate action's id.
        status:
          $ref: "#/components/schemas/ActionStatus"
          description: How far the action has come. `APPLIED` means booked.
        revision:
          type: integer
          format: int32
          description: The number of the action's version. Each amendment raises it
            by one.
        venue:
          $ref: "#/components/schemas/Venue"
          description: The exchange.
        reference:
          type:
          - string
          - "null"
          description: The exchange's number of the notice.
        issueDate:
          type:
          - string
          - "null"
          format: date
          description: The day on which the exchange issued the notice.
        company:
          type:
          - string
          - "null"
          description: The company's name.
        isin:
          description: The share's ISIN.
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        newIsin:
          description: The share's ISIN from the effective date on. In a share offer
            it is the acquirer's.
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        effectiveDate:
          type:
          - string
          - "null"
          format: date
          description: "The first trading day on the new terms, also called the ex\
            \ day."
        lastCumDate:
          type:
          - string
          - "null"
          format: date
          description: "The last trading day before the effective date, if a notice\
            \ prints it or someone entered it. Otherwise the calendar decides."
        dueDate:
          type:
          - string
          - "null"
          format: date
          description: The day on whose evening it is booked. Lists give it only after
            a run.
        terms:
          description: "The type of event, and what shareholders get."
          anyOf:
          - $ref: "#/components/schemas/Terms"
          - type: "null"
        ratio:
          description: "The adjustment ratio R. Strikes and prices are multiplied\
            \ by it, and contract sizes divided."
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        positionFactor:
          description: How many contracts each old one becomes. It is 1 if positions
            stay as they are.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        products:
          type: array
          items:
            $ref: "#/components/schemas/NoticeProduct"
          description: The products that the notice names.
        oClassCodes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
          description: "For each Euronext product, the code of its new O-class."
        renamedCodes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
          description: "For each product that is renamed, its new code."
        fxRate:
          description: Units of the cash's currency for one unit of the close's currency.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        confirmedRatio:
          description: "A ratio that Exdate found implausible, and that someone has\
            \ confirmed as right."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        adoptPublished:
          type: boolean
          description: Whether to book the exchange's published figures in place of
            Exdate's own.
        sequence:
          type: integer
          format: int32
          description: The place among several actions on one share and day. A lower
            one goes first.
        accept:
          type: array
          items:
            type: string
          description: "The codes of findings that someone has checked, and that shall\
            \ not hold the action."
        announcementPrice:
          description: "The share's close before the dividend was announced, in the\
            \ contracts' currency. NSE tests its threshold against it."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        fairValue:
          $ref: "#/components/schemas/FairValueInputs"
          description: What is needed to close contracts on a cash offer.
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
          description: What a person should know or must settle. One that is blocking
            holds the action.
        blocked:
          type: boolean
          description: Whether a finding stands in the way of approval or booking.
        receivedAt:
          type: string
          format: date-time
          description: "When Exdate received it, in UTC."
        makers:
          type: array
          items:
            $ref: "#/components/schemas/User"
          description: Everyone who entered or amended it. None of them may approve
            it.
        approval:
          description: "Who approved this revision, and when."
          anyOf:
          - $ref: "#/components/schemas/Stamp"
          - type: "null"
        reversalRequest:
          description: "An open request to reverse, which waits for a second person."
          anyOf:
          - $ref: "#/components/schemas/Stamp"
          - type: "null"
        cancellationRequest:
          description: "An open request to cancel, which waits for a second person."
          anyOf:
          - $ref: "#/components/schemas/Stamp"
          - type: "null"
        documents:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Document"
          description: The documents that are filed under it. Lists leave them out.
        figures:
          description: What an approval covers besides the fields. Lists leave it
            out.
          anyOf:
          - $ref: "#/components/schemas/ActionFigures"
          - type: "null"
        outlook:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Obstacle"
          description: "In the reply to an approval: what would hold the action as\
            \ things stand."
    ActionFields:
      type: object
      properties:
        venue:
          description: The exchange.
          anyOf:
          - $ref: "#/components/schemas/Venue"
          - type: "null"
        reference:
          type:
          - string
          - "null"
          description: The exchange's number of the notice.
        issueDate:
          type:
          - string
          - "null"
          format: date
          description: The day on which the exchange issued the notice.
        company:
          type:
          - string
          - "null"
          description: The company's name.
        isin:
          description: The share's ISIN.
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        newIsin:
          description: The share's ISIN from the effective date on. In a share offer
            it is the acquirer's.
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        effectiveDate:
          type:
          - string
          - "null"
          format: date
          description: "The first trading day on the new terms, also called the ex\
            \ day."
        lastCumDate:
          type:
          - string
          - "null"
          format: date
          description: "The last trading day before the effective date, if a notice\
            \ prints it or someone entered it. Otherwise the calendar decides."
        terms:
          description: "The type of event, and what shareholders get."
          anyOf:
          - $ref: "#/components/schemas/Terms"
          - type: "null"
        positionFactor:
          description: How many contracts each old one becomes. It is 1 if positions
            stay as they are.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        products:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/ProductFields"
          description: The products that the notice names.
        oClassCodes:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
          description: "For each Euronext product, the code of its new O-class."
        renamedCodes:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
          description: "For each product that is renamed, its new code."
        fxRate:
          description: Units of the cash's currency for one unit of the close's currency.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        confirmedRatio:
          description: "A ratio that Exdate found implausible, and that someone has\
            \ confirmed as right."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        adoptPublished:
          type:
          - boolean
          - "null"
          description: Whether to book the exchange's published figures in place of
            Exdate's own.
        sequence:
          type:
          - integer
          - "null"
          format: int32
          description: The place among several actions on one share and day. A lower
            one goes first.
        accept:
          type:
          - array
          - "null"
          items:
            type: string
          description: "The codes of findings that someone has checked, and that shall\
            \ not hold the action."
        fairValue:
          description: What is needed to close contracts on a cash offer.
          anyOf:
          - $ref: "#/components/schemas/FairValueFields"
          - type: "null"
        reason:
          type:
          - string
          - "null"
          description: Why the step is taken. It is kept in the audit trail.
        symbol:
          type:
          - string
          - "null"
          description: "The share's ticker on the venue's home market, in place of\
            \ an ISIN."
        announcementPrice:
          description: "The share's close before the dividend was announced, in the\
            \ contracts' currency. NSE tests its threshold against it."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
    ActionFigures:
      type: object
      required:
      - present
      - changed
      - digest
      properties:
        present:
          type: array
          items:
            $ref: "#/components/schemas/ApprovedFiguresFigure"
          description: "The terms that come from imports, and the accepted findings,\
            \ as they are now."
        changed:
          type: array
          items:
            $ref: "#/components/schemas/ApprovedFiguresChange"
          description: How they differ from those of the last approval.
        digest:
          type: string
          description: A fingerprint of them. Pass it as `figures` with the approval.
    ActionPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Action"
          description: The items of this page.
        next:
          type:
          - string
          - "null"
          description: Pass this as `after` to get the next page. It is null on the
            last page.
    ActionStatus:
      type: string
      enum:
      - DRAFT
      - APPROVED
      - HELD
      - APPLIED
      - NOT_ADJUSTED
      - SUPERSEDED
      - CANCELLED
      - REVERSED
    AdjustedSeries:
      type: object
      required:
      - seriesId
      - id
      - contractSize
      - positionFactor
      - unrounded
      - rules
      properties:
        seriesId:
          type: string
          description: The series' id.
        id:
          type: string
          deprecated: true
          description: "An older name of `seriesId`, which keeps working."
        contractSize:
          $ref: "#/components/schemas/ContractSize"
          description: "Shares per new contract, before any part is split off into\
            \ an O-class."
        strike:
          description: "An option's exercise price per share, in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        referencePrice:
          description: "A future's settlement price times the ratio, per share and\
            \ in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        positionFactor:
          $ref: "#/components/schemas/Decimal"
          description: How many contracts each old one becomes. It is 1 if positions
            stay as they are.
        equalisation:
          description: "For each old contract, with the exchange's sign: positive\
            \ if the holder pays. Prefer equalisationToLong."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        equalisationToLong:
          description: "What each old long contract receives, in the series' currency;\
            \ negative if it pays. A short has the opposite."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        unrounded:
          $ref: "#/components/schemas/AdjustedSeriesUnrounded"
          description: "The same figures before rounding, cut off after 16 decimals."
        rules:
          type: array
          items:
            type: string
          description: The names of the rules that were applied to this series.
        theoreticalSize:
          description: "Shares per contract before they are cut to a whole number,\
            \ where the venue works out the size first."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        deliverable:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/DeliveredPart"
          description: What one whole contract delivers afterwards.
    AdjustedSeriesUnrounded:
      type: object
      required:
      - contractSize
      properties:
        contractSize:
          $ref: "#/components/schemas/Decimal"
          description: Shares per contract.
        strike:
          description: "An option's exercise price per share, in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        referencePrice:
          description: "A future's new price per share, in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
    ApiToken:
      type: object
      required:
      - id
      - user
      - roles
      - issuedAt
      properties:
        id:
          type: string
          format: uuid
          description: "The token's id, by which it is revoked. This is not its secret."
        user:
          $ref: "#/components/schemas/User"
          description: Whose token it is.
        roles:
          type: array
          items:
            $ref: "#/components/schemas/Role"
          description: What its holder may do.
        issuedAt:
          type: string
          format: date-time
          description: "When it was issued, in UTC."
        revokedAt:
          type:
          - string
          - "null"
          format: date-time
          description: "When it was revoked, in UTC, or null while it works."
    ApprovedFiguresChange:
      type: object
      required:
      - name
      - present
      properties:
        name:
          type: string
          description: Which figure it is.
        approved:
          type:
          - string
          - "null"
          description: "Its value at the last approval, or null if it had none."
        present:
          type: string
          description: "Its value now, as text with its currency."
    ApprovedFiguresFigure:
      type: object
      required:
      - name
      - value
      properties:
        name:
          type: string
          description: "Which figure it is, such as the imported ordinary dividend."
        value:
          type: string
          description: "Its value, as text with its currency."
    Assumed:
      type: object
      required:
      - text
      - override
      properties:
        text:
          type: string
          description: "The default that was used, in words."
        override:
          type: string
          description: The column or option that replaces the default.
    AuditTrailEntry:
      type: object
      required:
      - at
      - user
      - deed
      - subject
      properties:
        at:
          type: string
          format: date-time
          description: "When it happened, in UTC."
        user:
          $ref: "#/components/schemas/User"
          description: Who did it.
        deed:
          type: string
          description: "What was done, such as `action.approved`."
        subject:
          type: string
          description: "What it was done to: an action's id, a kind of file or a date."
        reason:
          type:
          - string
          - "null"
          description: Why the step is taken. It is kept in the audit trail.
        why:
          type:
          - string
          - "null"
          deprecated: true
          description: "An older name of `reason`, which keeps working."
    AuditTrailEntryPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditTrailEntry"
          description: The items of this page.
        next:
          type:
          - string
          - "null"
          description: Pass this as `after` to get the next page. It is null on the
            last page.
    Basket:
      type: string
      examples:
      - 3.3333 US:ALBO + USD 2.36
      description: Shares and cash that are delivered together.
    BasketComponent:
      type: object
      required:
      - isin
      - weight
      properties:
        isin:
          $ref: "#/components/schemas/Isin"
          description: The share's ISIN.
        weight:
          $ref: "#/components/schemas/Decimal"
          description: How many of this share are delivered for each unit of the contract
            size.
    BookMarginsMovedPrice:
      type: object
      required:
      - seriesId
      - booked
      - latest
      properties:
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        booked:
          $ref: "#/components/schemas/Decimal"
          description: "The settlement price per share on which the margin was booked,\
            \ in the series' currency."
        latest:
          $ref: "#/components/schemas/Decimal"
          description: "The settlement price per share that the book has now, in the\
            \ series' currency."
    BookingWarning:
      type: object
      required:
      - code
      - message
      properties:
        code:
          $ref: "#/components/schemas/WatchCode"
          description: What kind of warning it is.
        message:
          type: string
          description: "What is wrong and what to do, in words for a person."
        disagreement:
          description: "For `BOOK_DISAGREES`: what a file shows in place of the booked\
            \ result."
          anyOf:
          - $ref: "#/components/schemas/WatchDisagreement"
          - type: "null"
    CalculationRequest:
      type: object
      properties:
        venue:
          description: The exchange.
          anyOf:
          - $ref: "#/components/schemas/Venue"
          - type: "null"
        effectiveDate:
          type:
          - string
          - "null"
          format: date
          description: "The first trading day on the new terms, also called the ex\
            \ day."
        currency:
          description: The currency of the prices and strikes. GBX is pence.
          anyOf:
          - $ref: "#/components/schemas/Currency"
          - type: "null"
        close:
          description: "The share's closing price on the last cum day, in `currency`.\
            \ It is positive. A split needs none."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        cumPrice:
          deprecated: true
          description: "An older name of `close`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        fxRate:
          description: Units of the cash's currency for one unit of the close's currency.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        terms:
          description: "The type of event, and what shareholders get."
          anyOf:
          - $ref: "#/components/schemas/Terms"
          - type: "null"
        ratio:
          description: "A ratio that the exchange published, to use in place of the\
            \ one from the terms."
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        positionFactor:
          description: How many contracts each old one becomes. It is 1 if positions
            stay as they are.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        series:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Series"
          description: The series to adjust.
        announcementPrice:
          description: "The share's close before the dividend was announced, in the\
            \ contracts' currency. NSE tests its threshold against it."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        followedBy:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Terms"
          description: "Further events that are applied after `terms`, in this order."
        symbol:
          type:
          - string
          - "null"
          description: "The share's ticker on the venue's home market, in place of\
            \ an ISIN."
    CalculationResult:
      type: object
      required:
      - ratio
      - adjusted
      - series
      - working
      - findings
      properties:
        ratio:
          $ref: "#/components/schemas/Ratio"
          description: "The adjustment ratio R. Strikes and prices are multiplied\
            \ by it, and contract sizes divided."
        adjusted:
          type: boolean
          description: "False if the event changes no contract, as when rights are\
            \ worthless."
        series:
          type: array
          items:
            $ref: "#/components/schemas/AdjustedSeries"
          description: "Each series after the event, in the order of the request."
        working:
          $ref: "#/components/schemas/Working"
          description: "The formula of the ratio, with its numbers."
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
          description: What a person should know or must settle. One that is blocking
            holds the action.
        factor:
          description: "What a split or a bonus issue divides prices by, where the\
            \ venue uses that in place of a rounded ratio."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
    CalendarDays:
      type: object
      properties:
        basedOn:
          description: A built-in market whose holidays this one shares.
          anyOf:
          - $ref: "#/components/schemas/Mic"
          - type: "null"
        shut:
          type:
          - array
          - "null"
          items:
            type: string
            format: date
          description: Further days on which the market is shut.
        open:
          type:
          - array
          - "null"
          items:
            type: string
            format: date
          description: Built-in holidays and weekend days on which the market trades after all.
    CashDue:
      type: object
      required:
      - seriesId
      - series
      - kind
      - perLong
      - currency
      - decimals
      properties:
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        series:
          $ref: "#/components/schemas/SeriesId"
          deprecated: true
          description: "An older name of `seriesId`, which keeps working."
        kind:
          $ref: "#/components/schemas/CashKind"
          description: What the payment is for.
        perLong:
          $ref: "#/components/schemas/Decimal"
          description: "What one long contract receives, unrounded and in `currency`.\
            \ It is negative if the holder pays. A short has the opposite."
        currency:
          $ref: "#/components/schemas/Currency"
          description: The currency of the payment.
        decimals:
          type: integer
          format: int32
          description: The decimals to which each position's amount is rounded.
        roundingPerLong:
          description: "Beside a margin: the value in `currency` that rounding added\
            \ to one long contract. It is negative for a loss."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
    CashKind:
      type: string
      enum:
      - EQUALISATION
      - VARIATION_MARGIN
      - FAIR_VALUE
      - FAIR_VALUE_ESTIMATE
    CashLedgerEntry:
      type: object
      required:
      - actionId
      - kind
      - account
      - seriesId
      - series
      - netPosition
      - amount
      - valueDate
      - reversal
      properties:
        actionId:
          type: string
          format: uuid
          description: The corporate action's id.
        kind:
          $ref: "#/components/schemas/CashKind"
          description: What the payment is for.
        account:
          type: string
          description: "The account, as your files name it."
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        series:
          $ref: "#/components/schemas/SeriesId"
          deprecated: true
          description: "An older name of `seriesId`, which keeps working."
        netPosition:
          type: integer
          format: int64
          description: "Long less short contracts, so negative for a net short."
        amount:
          $ref: "#/components/schemas/Money"
          description: "Positive if the account receives it, and negative if the account\
            \ pays."
        rounding:
          description: "Beside a margin: what the position gained by rounding, in\
            \ the amount's currency. It is negative for a loss, and is not paid separately."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        valueDate:
          type: string
          format: date
          description: The day for which the payment is booked.
        reversal:
          type: boolean
          description: Whether it takes an earlier payment back.
    CashLedgerEntryPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CashLedgerEntry"
          description: The items of this page.
        next:
          type:
          - string
          - "null"
          description: Pass this as `after` to get the next page. It is null on the
            last page.
    CashPer:
      type: string
      enum:
      - OLD_SHARE
      - NEW_SHARE
    Cause:
      type: object
      required:
      - id
      - kind
      - undone
      - stamp
      properties:
        id:
          type: integer
          format: int64
          description: The number of the entry in the journal.
        kind:
          $ref: "#/components/schemas/CauseKind"
          description: What kind of change it was.
        actionId:
          type:
          - string
          - "null"
          format: uuid
          description: "The action that was booked or reversed, if one was."
        effectiveDate:
          type:
          - string
          - "null"
          format: date
          description: The date from which the change counts. It is null for what
            the book held from the start.
        ratio:
          description: "The adjustment ratio R. Strikes and prices are multiplied\
            \ by it, and contract sizes divided."
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        undone:
          type: boolean
          description: Whether it is a booking that has been reversed since.
        stamp:
          $ref: "#/components/schemas/Stamp"
          description: "Who did it, when and why."
    CauseKind:
      type: string
      enum:
      - IMPORT
      - BOOKING
      - REVERSAL
      - RETIREMENT
    CloudEvent:
      type: object
      required:
      - specversion
      - id
      - source
      - type
      - subject
      - time
      - datacontenttype
      - partitionkey
      - sequence
      - data
      properties:
        specversion:
          type: string
          description: The version of the CloudEvents specification.
        id:
          type: string
          description: The event's id. Drop an event whose id you have seen.
        source:
          type: string
          description: The program that sent the event.
        type:
          type: string
          description: "What happened, such as `dev.exdate.action.applied`."
        subject:
          type: string
          description: The id of what the event is about.
        time:
          type: string
          format: date-time
          description: "When it happened, in UTC."
        datacontenttype:
          type: string
          description: "The payload's media type, which is JSON."
        partitionkey:
          type: string
          description: The share's first ISIN. Events with the same key keep their
            order.
        sequence:
          type: string
          description: "The event's place in the order of events. The numbers rise,\
            \ but may jump."
        data:
          type: object
          description: "The payload, which asyncapi.yaml describes for each type."
    Contract:
      type: object
      required:
      - seriesId
      - venue
      - product
      - kind
      - flex
      - underlyingIsin
      - currency
      - calendar
      - standardSize
      - expiry
      - version
      - contractSize
      - status
      - oClass
      properties:
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        venue:
          $ref: "#/components/schemas/Venue"
          description: The exchange.
        product:
          $ref: "#/components/schemas/ProductCode"
          description: The exchange's product code.
        kind:
          $ref: "#/components/schemas/ContractKind"
          description: The kind of contract.
        flex:
          type: boolean
          description: "Whether it is a flexible contract, whose terms the parties\
            \ agreed."
        underlyingIsin:
          $ref: "#/components/schemas/Isin"
          description: The ISIN of the share that the contract is on.
        currency:
          $ref: "#/components/schemas/Currency"
          description: The currency of the prices and strikes. GBX is pence.
        calendar:
          $ref: "#/components/schemas/Mic"
          description: "The share's home market, whose holidays the contract follows."
        standardSize:
          $ref: "#/components/schemas/ContractSize"
          description: Shares per contract in a series of this product that was never
            adjusted.
        expiry:
          type: string
          format: date
          description: The day on which the series expires.
        putCall:
          description: Whether the option is a put or a call.
          anyOf:
          - $ref: "#/components/schemas/PutCall"
          - type: "null"
        strike:
          description: "An option's exercise price per share, in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        version:
          type: integer
          format: int32
          description: Eurex raises an option's version by one with each adjustment.
            It starts at 0.
        contractSize:
          $ref: "#/components/schemas/ContractSize"
          description: Shares per contract.
        status:
          $ref: "#/components/schemas/ContractStatus"
          description: Whether the series trades.
        referencePrice:
          description: "A future's price per share after its last adjustment, in `currency`."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        oClass:
          type: boolean
          description: "Whether it is an O-class, which holds the shares that exceed\
            \ the standard contract size."
        basket:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/BasketComponent"
          description: "After a spin-off, the shares that the contract delivers together."
        basketCash:
          description: The cash that the basket holds for each unit of the contract
            size.
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        tickSize:
          description: "The step to which an adjusted strike or price is rounded,\
            \ where the venue does so."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        deliverable:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/DeliveredPart"
          description: "What one whole contract delivers, if that is not just its\
            \ share."
    ContractChange:
      type: object
      required:
      - after
      - positionFactor
      - cancelsOrders
      - figures
      properties:
        before:
          description: "The series before the event, or null if the event creates\
            \ it."
          anyOf:
          - $ref: "#/components/schemas/Contract"
          - type: "null"
        after:
          $ref: "#/components/schemas/Contract"
          description: The series after the event.
        twinOf:
          description: "For a new O-class series, the standard series whose positions\
            \ it copies."
          anyOf:
          - $ref: "#/components/schemas/SeriesId"
          - type: "null"
        positionFactor:
          $ref: "#/components/schemas/Decimal"
          description: What longs and shorts are multiplied by. A factor of 0 closes
            them.
        cancelsOrders:
          type: boolean
          description: Whether the series' open orders are cancelled.
        figures:
          $ref: "#/components/schemas/SeriesChangeFigures"
          description: "The figures behind the change, for one old contract."
        equalisationToLong:
          description: "What each old long contract receives, in its own currency;\
            \ negative if it pays. A short has the opposite."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        cash:
          description: What is paid on each contract that was held before the event.
          anyOf:
          - $ref: "#/components/schemas/CashDue"
          - type: "null"
    ContractKind:
      type: string
      enum:
      - OPTION
      - LEPO
      - FUTURE
      - DIVIDEND_FUTURE
    ContractPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Contract"
          description: The items of this page.
        next:
          type:
          - string
          - "null"
          description: Pass this as `after` to get the next page. It is null on the
            last page.
    ContractSize:
      type: string
      examples:
      - "107.5811"
      description: "Shares per contract, as a decimal."
    ContractStatus:
      type: string
      enum:
      - ACTIVE
      - SUSPENDED
      - HALTED
      - DELISTED
    ContractStep:
      type: object
      required:
      - cause
      properties:
        cause:
          $ref: "#/components/schemas/Cause"
          description: Why the book changed.
        before:
          description: "The series before the step, or null if the step created it."
          anyOf:
          - $ref: "#/components/schemas/Contract"
          - type: "null"
        after:
          description: "The series after the step, or null if the step removed it."
          anyOf:
          - $ref: "#/components/schemas/Contract"
          - type: "null"
        twinOf:
          description: "For a new O-class series, the standard series whose positions\
            \ it copies."
          anyOf:
          - $ref: "#/components/schemas/SeriesId"
          - type: "null"
    Correction:
      type: object
      required:
      - actionId
      - amendments
      - before
      - after
      - contracts
      - marginPrices
      - findings
      properties:
        actionId:
          type: string
          format: uuid
          description: The corporate action's id.
        request:
          description: "Who asked, when and why; absent while nobody has."
          anyOf:
          - $ref: "#/components/schemas/Stamp"
          - type: "null"
        amendments:
          type: array
          items:
            $ref: "#/components/schemas/RevisionDifference"
          description: What the request amends in the action.
        before:
          $ref: "#/components/schemas/CorrectionFigures"
          description: The ratio and close as they are booked.
        after:
          $ref: "#/components/schemas/CorrectionFigures"
          description: The ratio and close that the correction would book.
        contracts:
          type: array
          items:
            $ref: "#/components/schemas/CorrectionLine"
          description: The series whose result changes.
        marginPrices:
          type: array
          items:
            $ref: "#/components/schemas/BookMarginsMovedPrice"
          description: "The ex day's prices that the margin was booked on, and that\
            \ have changed."
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
          description: What the new plan notices. One that blocks stands in the correction's
            way.
    CorrectionFigures:
      type: object
      properties:
        ratio:
          description: "The adjustment ratio R. Strikes and prices are multiplied\
            \ by it, and contract sizes divided."
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        close:
          description: The share's closing price on the last cum day.
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        cumPrice:
          deprecated: true
          description: "An older name of `close`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        working:
          description: "The formula of the ratio, with its numbers."
          anyOf:
          - $ref: "#/components/schemas/Working"
          - type: "null"
    CorrectionLine:
      type: object
      required:
      - seriesId
      properties:
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        booked:
          description: "The change as it is booked, or null if the booking left the\
            \ series alone."
          anyOf:
          - $ref: "#/components/schemas/ContractChange"
          - type: "null"
        corrected:
          description: "The change after the correction, or null if that leaves the\
            \ series alone."
          anyOf:
          - $ref: "#/components/schemas/ContractChange"
          - type: "null"
    Currency:
      type: string
      examples:
      - EUR
      description: "An ISO 4217 code, or GBX for pence."
    Decimal:
      type: string
      examples:
      - "62.40"
      description: "An exact decimal, without an exponent."
    Deliverable:
      type: object
      required:
      - seriesId
      - series
      - date
      - parts
      - perShare
      - perContract
      properties:
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        series:
          $ref: "#/components/schemas/SeriesId"
          deprecated: true
          description: "An older name of `seriesId`, which keeps working."
        date:
          type: string
          format: date
          description: The day whose closes were used.
        parts:
          type: array
          items:
            $ref: "#/components/schemas/DeliverablePart"
          description: Each share that the contract delivers.
        perShare:
          $ref: "#/components/schemas/Money"
          description: The value of one unit of the contract size.
        perContract:
          $ref: "#/components/schemas/Money"
          description: The value of what one contract delivers.
        cash:
          description: The cash that the basket holds for each unit of the contract
            size.
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
    DeliverablePart:
      type: object
      required:
      - isin
      - weight
      - close
      properties:
        isin:
          $ref: "#/components/schemas/Isin"
          description: The share's ISIN.
        weight:
          $ref: "#/components/schemas/Decimal"
          description: How many of this share are delivered for each unit of the contract
            size.
        close:
          $ref: "#/components/schemas/Decimal"
          description: "The share's closing price on that day, in the contract's currency."
    DeliveredPart:
      type: object
      properties:
        symbol:
          type:
          - string
          - "null"
          description: The ticker of the delivered share.
        quantity:
          description: Whole shares for one contract.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        fractionInCash:
          description: "The part of a share for which cash is paid, for one contract."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        cash:
          description: "The cash that one contract delivers, if this part is cash."
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
    Document:
      type: object
      required:
      - id
      - kind
      - receivedBy
      - receivedAt
      properties:
        id:
          type: string
          description: "The document's id, for `GET /notices/{documentId}`."
        kind:
          $ref: "#/components/schemas/DocumentKind"
          description: What kind of document it is.
        reference:
          type:
          - string
          - "null"
          description: The exchange's number of the notice.
        fileName:
          type:
          - string
          - "null"
          description: The name under which the file was sent.
        receivedBy:
          $ref: "#/components/schemas/User"
          description: Who sent it in.
        receivedAt:
          type: string
          format: date-time
          description: "When Exdate received it, in UTC."
    DocumentKind:
      type: string
      enum:
      - NOTICE
      - FINAL_NOTICE
      - WEB_PAGE
      - RESULT_MESSAGE
      - MT564
    Edsp:
      type: object
      required:
      - seriesId
      - series
      - from
      - to
      - complete
      - price
      - dividends
      - rule
      properties:
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        series:
          $ref: "#/components/schemas/SeriesId"
          deprecated: true
          description: "An older name of `seriesId`, which keeps working."
        from:
          type: string
          format: date
          description: The first day of the contract's year.
        to:
          type: string
          format: date
          description: The last day whose dividends count.
        complete:
          type: boolean
          description: Whether the contract's year is over. Until then the price is
            a running total.
        price:
          $ref: "#/components/schemas/Money"
          description: "The exchange delivery settlement price per share: the sum\
            \ of the scaled dividends."
        dividends:
          type: array
          items:
            $ref: "#/components/schemas/EdspItem"
          description: The ordinary dividends that were added up.
        rule:
          $ref: "#/components/schemas/RuleNote"
          description: The rule by which dividends were scaled.
    EdspItem:
      type: object
      required:
      - isin
      - exDate
      - paid
      - factor
      - scaled
      properties:
        isin:
          $ref: "#/components/schemas/Isin"
          description: The share's ISIN.
        exDate:
          type: string
          format: date
          description: The day on which the dividend went ex.
        paid:
          $ref: "#/components/schemas/Money"
          description: "The dividend per share, as it was paid."
        factor:
          $ref: "#/components/schemas/Decimal"
          description: "The ratios of the events from its ex date on, times the share's\
            \ weight in a basket."
        scaled:
          $ref: "#/components/schemas/Decimal"
          description: "The dividend per share times `factor`, in the contract's currency."
    EventPage:
      type: object
      required:
      - items
      - next
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CloudEvent"
          description: The items of this page.
        next:
          type: string
          description: Pass this as `after` next time. It is given even when there
            are no events.
    Evidence:
      type: object
      required:
      - line
      - text
      properties:
        line:
          type: integer
          format: int32
          description: "The line of the document's text on which the words start,\
            \ counted from 1."
        text:
          type: string
          description: The words from which the field was read.
    Exercise:
      type: object
      required:
      - seriesId
      - series
      - contracts
      - deliveries
      - strikeAmount
      - fractionCash
      - cash
      - fractionSettlesLate
      properties:
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        series:
          $ref: "#/components/schemas/SeriesId"
          deprecated: true
          description: "An older name of `seriesId`, which keeps working."
        contracts:
          type: integer
          format: int64
          description: How many contracts are exercised.
        deliveries:
          type: array
          items:
            $ref: "#/components/schemas/ExerciseDelivery"
          description: Each share that is delivered.
        strikeAmount:
          $ref: "#/components/schemas/Money"
          description: "What the buyer of the shares pays for them: the holder of\
            \ a call, or the writer of a put."
        fractionCash:
          $ref: "#/components/schemas/Money"
          description: What the holder receives for fractions of shares. It is negative
            if the holder pays.
        cash:
          $ref: "#/components/schemas/Money"
          description: "The cash in the deliverable, which the seller of the shares\
            \ pays along with them. It is never negative."
        fractionSettlesLate:
          type: boolean
          description: "Whether the fractions wait for the exchange to fix their price,\
            \ and so are not in `fractionCash`."
    ExerciseDelivery:
      type: object
      required:
      - isin
      - shares
      - fraction
      properties:
        isin:
          $ref: "#/components/schemas/Isin"
          description: The share's ISIN.
        shares:
          $ref: "#/components/schemas/Decimal"
          description: "How many whole shares are delivered, for all the contracts\
            \ together."
        fraction:
          $ref: "#/components/schemas/Decimal"
          description: "How many shares are settled in cash, for all the contracts\
            \ together."
        price:
          description: "The price per share at which the fraction is settled, in the\
            \ contract's currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
    FairValueFields:
      type: object
      properties:
        unconditional:
          type:
          - boolean
          - "null"
          description: Whether the offer has become unconditional. Nothing is closed
            before that.
        announcementDate:
          type:
          - string
          - "null"
          format: date
          description: The day on which the offer was announced. Volatilities are
            implied from the ten trading days before it.
        rate:
          description: "The yearly interest rate, continuously compounded: 0.02 for\
            \ 2%. It may be negative."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        europeanProducts:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/ProductCode"
          description: The option products that cannot be exercised early. All others
            are valued as American.
        volatilities:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Decimal"
          description: "A yearly volatility for each series id, in place of the implied\
            \ one: 0.25 for 25%."
        publishedPrices:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Decimal"
          description: "The exchange's fair value per share for each series id, in\
            \ the series' currency. It replaces Exdate's estimate."
    FairValueInputs:
      type: object
      required:
      - unconditional
      - europeanProducts
      - volatilities
      - publishedPrices
      properties:
        unconditional:
          type: boolean
          description: Whether the offer has become unconditional. Nothing is closed
            before that.
        announcementDate:
          type:
          - string
          - "null"
          format: date
          description: The day on which the offer was announced. Volatilities are
            implied from the ten trading days before it.
        rate:
          description: "The yearly interest rate, continuously compounded: 0.02 for\
            \ 2%. It may be negative."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        europeanProducts:
          type: array
          items:
            $ref: "#/components/schemas/ProductCode"
          description: The option products that cannot be exercised early. All others
            are valued as American.
        volatilities:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Decimal"
          description: "A yearly volatility for each series id, in place of the implied\
            \ one: 0.25 for 25%."
        publishedPrices:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Decimal"
          description: "The exchange's fair value per share for each series id, in\
            \ the series' currency. It replaces Exdate's estimate."
    Fault:
      type: object
      required:
      - code
      - message
      properties:
        code:
          type: string
          description: "A stable name for programs, such as `INVALID_ISIN`."
        field:
          type:
          - string
          - "null"
          description: "The parameter, column or JSON path at fault, such as `terms.cash`."
        line:
          type:
          - integer
          - "null"
          format: int64
          description: "The file's line or the sheet's row, counted from 1."
        value:
          type:
          - string
          - "null"
          description: "What was given, cut short if it is long."
        message:
          type: string
          description: "What is wrong and what to do, in words for a person."
    Finding:
      type: object
      required:
      - code
      - blocking
      - message
      properties:
        code:
          type: string
          description: "A stable name for programs, such as `CLOSE_MISSING`."
        blocking:
          type: boolean
          description: Whether it holds the action until it is settled.
        field:
          type:
          - string
          - "null"
          description: "The field to amend, as a path such as `terms.ordinaryDividend`."
        message:
          type: string
          description: "What is wrong and what to do, in words for a person."
    ImportResult:
      type: object
      required:
      - kind
      - dryRun
      - rows
      - added
      - changed
      - removed
      - warnings
      properties:
        kind:
          type: string
          description: Which of the book's files it was.
        dryRun:
          type: boolean
          description: Whether nothing was written.
        rows:
          type: integer
          format: int64
          description: How many rows the file has.
        added:
          type: integer
          format: int64
          description: How many rows were new to the book.
        changed:
          type: integer
          format: int64
          description: How many rows changed what the book had.
        removed:
          type: integer
          format: int64
          description: How many of the book's rows were removed because the file lacks
            them.
        warnings:
          type: array
          items:
            type: string
          description: What a person should look at.
    Introduction:
      type: object
      properties:
        introductionDate:
          type:
          - string
          - "null"
          format: date
          description: The successor's first trading day. It is required.
        successorCode:
          description: "The code of the Eurex product that takes the adjusted one's\
            \ place, once it is known."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successor:
          deprecated: true
          description: "An older name of `successorCode`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successorSize:
          description: Shares per contract in the successor product.
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
    Isin:
      type: string
      examples:
      - DE0099006065
      description: "An ISIN with a valid check digit, or a ticker after its country,\
        \ such as US:IJH."
    JournalPositionStep:
      type: object
      required:
      - cause
      - change
      properties:
        cause:
          $ref: "#/components/schemas/Cause"
          description: Why the book changed.
        change:
          $ref: "#/components/schemas/PositionChange"
          description: The position before and after the step.
        source:
          type:
          - string
          - "null"
          description: Whose statement made the step.
        fileName:
          type:
          - string
          - "null"
          description: "The file that made it, if it came with a name."
        line:
          type:
          - integer
          - "null"
          format: int64
          description: The position's line in that file.
    MarketDays:
      type: object
      required:
      - market
      - shut
      - open
      properties:
        market:
          $ref: "#/components/schemas/Mic"
          description: The market's identifier code (MIC).
        basedOn:
          description: A built-in market whose holidays this one shares.
          anyOf:
          - $ref: "#/components/schemas/Mic"
          - type: "null"
        shut:
          type: array
          items:
            type: string
            format: date
          description: Further days on which the market is shut.
        open:
          type: array
          items:
            type: string
            format: date
          description: Built-in holidays and weekend days on which the market trades after all.
    Mic:
      type: string
      examples:
      - XETR
      description: A market identifier code.
    Money:
      type: object
      required:
      - amount
      - currency
      properties:
        amount:
          $ref: "#/components/schemas/Decimal"
          description: "The amount, in units of `currency`."
        currency:
          $ref: "#/components/schemas/Currency"
          description: "An ISO 4217 code, or GBX for pence."
    Month:
      type: string
      examples:
      - 2026-06
      description: A year and a month.
    NoticeProduct:
      type: object
      required:
      - code
      - oClass
      properties:
        code:
          $ref: "#/components/schemas/ProductCode"
          description: The exchange's product code.
        kind:
          description: "The kind of contract, if the notice says."
          anyOf:
          - $ref: "#/components/schemas/ContractKind"
          - type: "null"
        flex:
          type:
          - boolean
          - "null"
          description: "Whether it is a flexible contract, whose terms the parties\
            \ agreed."
        cancelOrders:
          type:
          - boolean
          - "null"
          description: Whether the notice says that the product's open orders are
            cancelled.
        oClass:
          type: boolean
          description: "Whether it is an O-class, which holds the shares that exceed\
            \ the standard contract size."
        successorCode:
          description: "The code of the Eurex product that takes the adjusted one's\
            \ place, once it is known."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successorSize:
          description: Shares per contract in the successor product.
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        totalReturn:
          type:
          - boolean
          - "null"
          description: "Whether it is a total return future, which is adjusted for\
            \ a consolidation but not for the cash that comes with it."
        ratio:
          description: The ratio that the exchange gives this product in place of
            the share's.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        newCode:
          description: "The product's code from the effective date on, if it changes."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
    Obstacle:
      type: object
      required:
      - code
      - message
      - who
      properties:
        code:
          type: string
          description: The code with which the run would hold the action.
        message:
          type: string
          description: "What is wrong and what to do, in words for a person."
        who:
          $ref: "#/components/schemas/Role"
          description: The role that must take the next step.
    Order:
      type: object
      required:
      - orderId
      - account
      - seriesId
      - side
      - quantity
      properties:
        orderId:
          type: string
          description: Your own id of the order.
        account:
          type: string
          description: "The account, as your files name it."
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        side:
          $ref: "#/components/schemas/Side"
          description: Whether the order buys or sells.
        quantity:
          type: integer
          format: int64
          description: How many contracts. It is positive on either side.
        limitPrice:
          description: "The limit per share, in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
    Plan:
      type: object
      required:
      - actionId
      - revision
      - booked
      - held
      - findings
      - rules
      - contracts
      - notAdjusted
      - successors
      - positionCount
      - positions
      - cancelledOrderCount
      - cancelledOrders
      - cash
      properties:
        actionId:
          type: string
          format: uuid
          description: The corporate action's id.
        revision:
          type: integer
          format: int32
          description: The number of the action's version. Each amendment raises it
            by one.
        booked:
          type: boolean
          description: "True if this is what was booked, and false if it is a preview."
        held:
          type: boolean
          description: Whether a run would hold the action now.
        businessDate:
          type:
          - string
          - "null"
          format: date
          description: "The last cum day, on whose evening the booking is made."
        ratio:
          description: "The adjustment ratio R. Strikes and prices are multiplied\
            \ by it, and contract sizes divided."
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        close:
          description: The share's closing price on the last cum day.
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        cumPrice:
          deprecated: true
          description: "An older name of `close`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        working:
          description: "The formula of the ratio, with its numbers."
          anyOf:
          - $ref: "#/components/schemas/Working"
          - type: "null"
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
          description: What a person should know or must settle. One that is blocking
            holds the action.
        rules:
          type: array
          items:
            $ref: "#/components/schemas/RuleNote"
          description: "The rules that were applied, each with its status."
        contracts:
          type: array
          items:
            $ref: "#/components/schemas/ContractChange"
          description: "Each series that changes, before and after."
        notAdjusted:
          type: array
          items:
            $ref: "#/components/schemas/ProductCode"
          description: The products that are left alone because they have no open
            interest.
        successors:
          type: array
          items:
            $ref: "#/components/schemas/PlanSuccessor"
          description: "The Eurex products that list no new months, and what takes\
            \ their place."
        positionCount:
          type: integer
          format: int64
          description: How many positions are affected in all.
        positions:
          $ref: "#/components/schemas/PositionChangePage"
          description: "One page of the positions, before and after."
        cancelledOrderCount:
          type: integer
          format: int64
          description: How many orders are cancelled in all.
        cancelledOrders:
          type: array
          items:
            $ref: "#/components/schemas/Order"
          description: The first page of the orders that are cancelled.
        cash:
          type: array
          items:
            $ref: "#/components/schemas/CashLedgerEntry"
          description: The first page of the payments.
    PlanSuccessor:
      type: object
      required:
      - product
      properties:
        product:
          $ref: "#/components/schemas/ProductCode"
          description: The exchange's product code.
        successorCode:
          description: "The code of the Eurex product that takes the adjusted one's\
            \ place, once it is known."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successor:
          deprecated: true
          description: "An older name of `successorCode`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successorSize:
          description: Shares per contract in the successor product.
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        size:
          deprecated: true
          description: "An older name of `successorSize`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
    Position:
      type: object
      required:
      - account
      - seriesId
      - long
      - short
      properties:
        account:
          type: string
          description: "The account, as your files name it."
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        long:
          type: integer
          format: int64
          description: Contracts held long. It is never negative.
        short:
          type: integer
          format: int64
          description: "Contracts held short. It is never negative, and is not netted\
            \ against the long."
    PositionChange:
      type: object
      required:
      - account
      - seriesId
      - series
      - longBefore
      - shortBefore
      - longAfter
      - shortAfter
      properties:
        account:
          type: string
          description: "The account, as your files name it."
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        series:
          $ref: "#/components/schemas/SeriesId"
          deprecated: true
          description: "An older name of `seriesId`, which keeps working."
        longBefore:
          type: integer
          format: int64
          description: Contracts held long before. It is never negative.
        shortBefore:
          type: integer
          format: int64
          description: Contracts held short before. It is never negative.
        longAfter:
          type: integer
          format: int64
          description: Contracts held long afterwards. It is never negative.
        shortAfter:
          type: integer
          format: int64
          description: Contracts held short afterwards. It is never negative.
    PositionChangePage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PositionChange"
          description: The items of this page.
        next:
          type:
          - string
          - "null"
          description: Pass this as `after` to get the next page. It is null on the
            last page.
    PositionPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Position"
          description: The items of this page.
        next:
          type:
          - string
          - "null"
          description: Pass this as `after` to get the next page. It is null on the
            last page.
    PriceFactor:
      type: object
      required:
      - value
      - adjustments
      properties:
        value:
          $ref: "#/components/schemas/Decimal"
          description: The product of their ratios. Multiply the earlier price by
            it.
        adjustments:
          type: array
          items:
            $ref: "#/components/schemas/Cause"
          description: The bookings between the two dates.
    Problem:
      type: object
      required:
      - type
      - title
      - status
      - detail
      - code
      - errors
      properties:
        type:
          type: string
          description: A URN that names the kind of problem.
        title:
          type: string
          description: The code in words.
        status:
          type: integer
          format: int32
          description: The HTTP status.
        detail:
          type: string
          description: "What is wrong and how to fix it, in words for a person."
        code:
          type: string
          description: The first fault's code.
        errors:
          type: array
          items:
            $ref: "#/components/schemas/Fault"
          description: "Every fault that was found, each with its place."
    ProductCode:
      type: string
      examples:
      - VA6
      description: The exchange's code of a product.
    ProductFields:
      type: object
      properties:
        code:
          description: The exchange's product code. It is required.
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        kind:
          description: The kind of contract.
          anyOf:
          - $ref: "#/components/schemas/ContractKind"
          - type: "null"
        flex:
          type:
          - boolean
          - "null"
          description: "Whether it is a flexible contract, whose terms the parties\
            \ agreed."
        cancelOrders:
          type:
          - boolean
          - "null"
          description: Whether the notice says that the product's open orders are
            cancelled.
        oClass:
          type:
          - boolean
          - "null"
          description: "Whether it is an O-class, which holds the shares that exceed\
            \ the standard contract size."
        successorCode:
          description: "The code of the Eurex product that takes the adjusted one's\
            \ place, once it is known."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successorSize:
          description: Shares per contract in the successor product.
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        totalReturn:
          type:
          - boolean
          - "null"
          description: "Whether it is a total return future, which is adjusted for\
            \ a consolidation but not for the cash that comes with it."
        ratio:
          description: The ratio that the exchange gives this product in place of
            the share's.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
    PublishedPrice:
      type: object
      required:
      - expiry
      - new
      properties:
        product:
          description: The exchange's product code.
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        expiry:
          $ref: "#/components/schemas/Month"
          description: The month in which the series expires.
        old:
          description: "The future's settlement price per share on the last cum day,\
            \ in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        new:
          $ref: "#/components/schemas/Decimal"
          description: "The future's reference price per share after the adjustment,\
            \ in the series' currency."
    PublishedResult:
      type: object
      required:
      - sizes
      - strikes
      - prices
      - payments
      - notAdjusted
      - fairValues
      - contracts
      properties:
        close:
          description: "The share's closing price as printed, in `closeCurrency`."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        cumPrice:
          deprecated: true
          description: "An older name of `close`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        closeCurrency:
          description: "The currency of the close, if one is printed."
          anyOf:
          - $ref: "#/components/schemas/Currency"
          - type: "null"
        cumCurrency:
          deprecated: true
          description: "An older name of `closeCurrency`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/Currency"
          - type: "null"
        ratio:
          description: "The adjustment ratio R. Strikes and prices are multiplied\
            \ by it, and contract sizes divided."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        fxRate:
          description: Units of the cash's currency for one unit of the close's currency.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        sizes:
          type: array
          items:
            $ref: "#/components/schemas/PublishedSize"
          description: The old and new contract sizes.
        strikes:
          type: array
          items:
            $ref: "#/components/schemas/PublishedStrike"
          description: The old and new strikes.
        prices:
          type: array
          items:
            $ref: "#/components/schemas/PublishedPrice"
          description: The futures' old and new prices.
        payments:
          type: array
          items:
            $ref: "#/components/schemas/PublishedResultPayment"
          description: The equalisation payments.
        notAdjusted:
          type: array
          items:
            $ref: "#/components/schemas/ProductCode"
          description: The products that are left alone because they have no open
            interest.
        fairValues:
          type: array
          items:
            $ref: "#/components/schemas/PublishedResultFairValue"
          description: The prices at which series are closed.
        contracts:
          type: array
          items:
            $ref: "#/components/schemas/PublishedResultStatedContract"
          description: What an OCC memo says that each product becomes.
    PublishedResultAllocation:
      type: object
      required:
      - security
      - percent
      properties:
        security:
          $ref: "#/components/schemas/Isin"
          description: The security's ISIN or ticker.
        percent:
          $ref: "#/components/schemas/Decimal"
          description: "The security's part of the strike amount: 95 for 95%."
    PublishedResultFairValue:
      type: object
      required:
      - product
      - expiry
      - price
      properties:
        product:
          $ref: "#/components/schemas/ProductCode"
          description: The exchange's product code.
        expiry:
          $ref: "#/components/schemas/Month"
          description: The month in which the series expires.
        putCall:
          description: Whether the option is a put or a call.
          anyOf:
          - $ref: "#/components/schemas/PutCall"
          - type: "null"
        strike:
          type:
          - string
          - "null"
          description: An option's strike as printed.
        version:
          type:
          - integer
          - "null"
          format: int32
          description: "An option's version, if it is printed."
        price:
          $ref: "#/components/schemas/Decimal"
          description: "The price per share at which the series is closed, in its\
            \ currency."
    PublishedResultPayment:
      type: object
      required:
      - product
      - expiry
      - strike
      - putCall
      - amount
      properties:
        product:
          $ref: "#/components/schemas/ProductCode"
          description: The exchange's product code.
        expiry:
          $ref: "#/components/schemas/Month"
          description: The month in which the series expires.
        strike:
          $ref: "#/components/schemas/Decimal"
          description: "The option's strike before the adjustment, in the series'\
            \ currency."
        putCall:
          $ref: "#/components/schemas/PutCall"
          description: Whether the option is a put or a call.
        amount:
          $ref: "#/components/schemas/Decimal"
          description: "The payment per contract, in the series' currency and with\
            \ the exchange's sign: positive if the holder pays."
    PublishedResultStatedContract:
      type: object
      required:
      - allocation
      properties:
        product:
          description: "The product's code before the event, or null for every product\
            \ of the memo."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        strikeDivisor:
          description: What strikes and futures' prices are divided by.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        multiplier:
          description: The number by which a strike or a premium is multiplied to
            give the amount for one contract.
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        deliverable:
          description: "What one whole contract delivers, with any fraction that is\
            \ paid in cash."
          anyOf:
          - $ref: "#/components/schemas/Basket"
          - type: "null"
        allocation:
          type: array
          items:
            $ref: "#/components/schemas/PublishedResultAllocation"
          description: How the strike amount is shared among the delivered securities.
    PublishedSize:
      type: object
      required:
      - lepo
      - new
      properties:
        product:
          description: The exchange's product code.
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        lepo:
          type: boolean
          description: Whether the size is that of a low exercise price option.
        oldVersion:
          type:
          - integer
          - "null"
          format: int32
          description: The option series' version before the adjustment.
        old:
          description: "Shares per contract before the adjustment, if it is printed."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        new:
          $ref: "#/components/schemas/Decimal"
          description: Shares per contract after the adjustment.
    PublishedStrike:
      type: object
      required:
      - old
      - new
      properties:
        product:
          description: The exchange's product code.
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        old:
          type: string
          description: "The old strike as printed. Eurex leaves out the decimal point,\
            \ so `2200` may be 22.00."
        oldVersion:
          type:
          - integer
          - "null"
          format: int32
          description: The option series' version before the adjustment.
        new:
          type: string
          description: "The new strike as printed. Eurex leaves out the decimal point,\
            \ so `2200` may be 22.00."
    PutCall:
      type: string
      enum:
      - PUT
      - CALL
    Ratio:
      type: string
      examples:
      - "0.96084829"
      description: "An adjustment ratio, as a decimal."
    Reading:
      type: object
      required:
      - kind
      - products
      - oClassCodes
      - renamedCodes
      - findings
      - blocked
      - evidence
      properties:
        kind:
          $ref: "#/components/schemas/DocumentKind"
          description: What kind of document it is.
        venue:
          description: The exchange.
          anyOf:
          - $ref: "#/components/schemas/Venue"
          - type: "null"
        reference:
          type:
          - string
          - "null"
          description: The exchange's number of the notice.
        replaces:
          type:
          - string
          - "null"
          description: The reference of an earlier notice that this one replaces.
        issueDate:
          type:
          - string
          - "null"
          format: date
          description: The day on which the exchange issued the notice.
        effectiveDate:
          type:
          - string
          - "null"
          format: date
          description: "The first trading day on the new terms, also called the ex\
            \ day."
        lastCumDate:
          type:
          - string
          - "null"
          format: date
          description: "The last trading day before the effective date, if a notice\
            \ prints it or someone entered it. Otherwise the calendar decides."
        company:
          type:
          - string
          - "null"
          description: The company's name.
        isin:
          description: The share's ISIN.
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        newIsin:
          description: The share's ISIN from the effective date on. In a share offer
            it is the acquirer's.
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        terms:
          description: "The type of event, and what shareholders get."
          anyOf:
          - $ref: "#/components/schemas/Terms"
          - type: "null"
        positionFactor:
          description: How many contracts each old one becomes. It is 1 if positions
            stay as they are.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        products:
          type: array
          items:
            $ref: "#/components/schemas/NoticeProduct"
          description: The products that the notice names.
        oClassCodes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
          description: "For each Euronext product, the code of its new O-class."
        renamedCodes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
          description: "For each product that is renamed, its new code."
        result:
          description: "The figures that the exchange published, if the document has\
            \ any."
          anyOf:
          - $ref: "#/components/schemas/PublishedResult"
          - type: "null"
        swift:
          description: What an MT564 says besides the terms.
          anyOf:
          - $ref: "#/components/schemas/SwiftEvent"
          - type: "null"
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
          description: What a person should know or must settle. One that is blocking
            holds the action.
        blocked:
          type: boolean
          description: Whether a finding stands in the way of approval or booking.
        evidence:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Evidence"
          description: "For each field, the words from which it was read."
        earlier:
          description: An earlier event that the same document describes. It is filed
            as an action of its own.
          anyOf:
          - $ref: "#/components/schemas/Reading"
          - type: "null"
    Reason:
      type: object
      properties:
        reason:
          type:
          - string
          - "null"
          description: Why the step is taken. It is kept in the audit trail.
    Receipt:
      type: object
      required:
      - documentId
      - known
      - notice
      properties:
        actionId:
          type:
          - string
          - "null"
          format: uuid
          description: The action under which the document was filed. It is null for
            an MT564 that matches none.
        documentId:
          type: string
          description: "The document's id, for `GET /notices/{documentId}`."
        known:
          type: boolean
          description: Whether the same bytes had been received before.
        notice:
          $ref: "#/components/schemas/Reading"
          description: What was read from the document.
    Reconciliation:
      type: object
      required:
      - actionId
      - published
      - booked
      - breaks
      - matches
      - onlyPublished
      - onlyOurs
      - explanations
      - lines
      properties:
        actionId:
          type: string
          format: uuid
          description: The corporate action's id.
        company:
          type:
          - string
          - "null"
          description: The company's name.
        published:
          type: boolean
          description: Whether the exchange has published any figure for this action.
        booked:
          type: boolean
          description: "True if Exdate's figures are the booked ones, and false if\
            \ they are planned."
        breaks:
          type: integer
          format: int64
          description: How many figures differ.
        matches:
          type: integer
          format: int64
          description: How many figures agree.
        onlyPublished:
          type: integer
          format: int64
          description: How many figures only the exchange has.
        onlyOurs:
          type: integer
          format: int64
          description: How many figures only Exdate has.
        explanations:
          type: array
          items:
            type: string
          description: Which input would account for a ratio that differs.
        lines:
          type: array
          items:
            $ref: "#/components/schemas/ReconciliationLine"
          description: "Every figure that either side has, with the differences first."
    ReconciliationLine:
      type: object
      required:
      - verdict
      - figure
      - subject
      properties:
        verdict:
          $ref: "#/components/schemas/ReconciliationVerdict"
          description: Whether the two figures agree. A difference is a `BREAK`.
        figure:
          type: string
          description: "`price` (the close), `ratio`, `size`, `strike`, `settlementPrice`,\
            \ `referencePrice`, `equalisation` or `adjusted`."
        subject:
          type: string
          description: The product or series that the figure belongs to.
        published:
          type:
          - string
          - "null"
          description: The exchange's figure. An equalisation is positive if the holder
            pays.
        ours:
          type:
          - string
          - "null"
          description: "Exdate's figure, in the same unit and with the same sign as\
            \ the exchange's."
    ReconciliationVerdict:
      type: string
      enum:
      - BREAK
      - MATCH
      - ONLY_PUBLISHED
      - ONLY_OURS
    RestatedPrice:
      type: object
      required:
      - date
      - settlementPrice
      - raw
      - adjusted
      properties:
        date:
          type: string
          format: date
          description: The day of the price.
        settlementPrice:
          $ref: "#/components/schemas/Decimal"
          description: "The price per share as it was imported, in the series' currency."
        raw:
          $ref: "#/components/schemas/Decimal"
          deprecated: true
          description: "An older name of `settlementPrice`, which keeps working."
        adjusted:
          $ref: "#/components/schemas/Decimal"
          description: "The same price in today's terms: times the ratios of the adjustments\
            \ since."
    Revision:
      type: object
      required:
      - number
      - stamp
      - changes
      properties:
        number:
          type: integer
          format: int32
          description: The revision's number.
        stamp:
          $ref: "#/components/schemas/Stamp"
          description: "Who did it, when and why."
        changes:
          type: array
          items:
            $ref: "#/components/schemas/RevisionDifference"
          description: How it differs from the revision before.
    RevisionDifference:
      type: object
      required:
      - field
      properties:
        field:
          type: string
          description: The field that changed.
        before:
          type:
          - string
          - "null"
          description: "The old value as text, or null if there was none."
        after:
          type:
          - string
          - "null"
          description: "The new value as text, or null if it was removed."
    Role:
      type: string
      enum:
      - VIEWER
      - OPERATOR
      - APPROVER
      - ADMIN
    RuleNote:
      type: object
      required:
      - name
      - status
      - text
      properties:
        name:
          type: string
          description: "The rule's name, such as `ratio.decimals`."
        status:
          $ref: "#/components/schemas/RuleStatus"
          description: "Whether the exchange states the rule, it was fitted to published\
            \ figures, or it is assumed."
        text:
          type: string
          description: The rule in words.
    RuleStatus:
      type: string
      enum:
      - STATED
      - FITTED
      - ASSUMED
    Run:
      type: object
      required:
      - id
      - status
      - businessDate
      - startedBy
      - startedAt
      - applied
      - held
      - notAdjusted
      - actions
      - findings
      properties:
        id:
          type: string
          format: uuid
          description: The run's id.
        status:
          $ref: "#/components/schemas/RunStatus"
          description: A run that holds an action is still `COMPLETED`. `FAILED` means
            an internal error.
        businessDate:
          type: string
          format: date
          description: "The last cum day, on whose evening the booking is made."
        venue:
          description: "The one exchange that was run, or null for all."
          anyOf:
          - $ref: "#/components/schemas/Venue"
          - type: "null"
        startedBy:
          $ref: "#/components/schemas/User"
          description: Who started it.
        startedAt:
          type: string
          format: date-time
          description: "When it started, in UTC."
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
          description: "When it ended, in UTC. It is null while the run goes on."
        applied:
          type: integer
          format: int64
          description: How many actions are booked.
        held:
          type: integer
          format: int64
          description: How many actions are held.
        notAdjusted:
          type: integer
          format: int64
          description: How many actions had nothing to adjust.
        actions:
          type: array
          items:
            $ref: "#/components/schemas/RunAction"
          description: What the run made of each action.
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
          description: Remarks on the run as a whole.
    RunAction:
      type: object
      required:
      - actionId
      - changed
      - findings
      properties:
        actionId:
          type: string
          format: uuid
          description: The corporate action's id.
        status:
          description: "The action's status after the run, or null until the run has\
            \ come to it."
          anyOf:
          - $ref: "#/components/schemas/ActionStatus"
          - type: "null"
        changed:
          type: boolean
          description: False if an earlier run had already come to the same result.
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
          description: What a person should know or must settle. One that is blocking
            holds the action.
    RunPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Run"
          description: The items of this page.
        next:
          type:
          - string
          - "null"
          description: Pass this as `after` to get the next page. It is null on the
            last page.
    RunRequest:
      type: object
      properties:
        businessDate:
          type:
          - string
          - "null"
          format: date
          description: "The last cum day, on whose evening the booking is made."
        venue:
          description: "The one exchange to run. Without it, all are run."
          anyOf:
          - $ref: "#/components/schemas/Venue"
          - type: "null"
    RunStatus:
      type: string
      enum:
      - RUNNING
      - COMPLETED
      - FAILED
    Series:
      type: object
      properties:
        seriesId:
          type:
          - string
          - "null"
          description: Your own name for the series. The result repeats it.
        id:
          type:
          - string
          - "null"
          deprecated: true
          description: "An older name of `seriesId`, which keeps working."
        kind:
          description: The kind of contract.
          anyOf:
          - $ref: "#/components/schemas/ContractKind"
          - type: "null"
        contractSize:
          description: Shares per contract.
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        strike:
          description: "An option's exercise price per share, in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        strikeDecimals:
          type:
          - integer
          - "null"
          format: int32
          description: The decimals to which an option's new strike is rounded.
        settlementPrice:
          description: "The price per share on the last cum day, in `currency`. Without\
            \ it, no reference price or equalisation is given."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        priceDecimals:
          type:
          - integer
          - "null"
          format: int32
          description: The decimals to which a future's new price is rounded.
        tickSize:
          description: "The step to which an adjusted strike or price is rounded,\
            \ in `currency`, where the venue does so."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        deliverable:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/DeliveredPart"
          description: "What one whole contract delivers before the event, if that\
            \ is not just its share."
    SeriesChangeFigures:
      type: object
      properties:
        settlementPrice:
          description: "The price per share on the last cum day, in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        settlement:
          deprecated: true
          description: "An older name of `settlementPrice`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        wholeLot:
          description: "Shares per new contract, before any part is split off into\
            \ an O-class."
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        equalisation:
          description: "For each old contract, in the series' currency and with the\
            \ exchange's sign: positive if the holder pays."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        roundingValue:
          description: "What rounding added to one old long future's value, in the\
            \ series' currency. It is negative if rounding took value away."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        fairValue:
          description: "The price per share at which a cash offer closes the series,\
            \ in the series' currency."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        volatility:
          description: "The yearly volatility behind an estimated fair value: 0.25\
            \ for 25%."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        ratio:
          description: "The adjustment ratio R. Strikes and prices are multiplied\
            \ by it, and contract sizes divided."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
    SeriesId:
      type: string
      examples:
      - VA6-JUN26
      description: Your own id of a series.
    Side:
      type: string
      enum:
      - BUY
      - SELL
    SpunOffCompany:
      type: object
      required:
      - newShares
      - heldShares
      - takenOut
      properties:
        newShares:
          $ref: "#/components/schemas/Decimal"
          description: How many of its shares one gets for `heldShares`.
        heldShares:
          $ref: "#/components/schemas/Decimal"
          description: How many shares one must hold to get `newShares` in addition
            to them.
        isin:
          description: The ISIN of the company that is spun off.
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        takenOut:
          type: boolean
          description: "Whether the exchange cannot keep it in the basket, and takes\
            \ its value out by a ratio."
        sharePrice:
          description: "The price of one of its shares, from which the ratio follows\
            \ if it is taken out."
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
    Stamp:
      type: object
      required:
      - user
      - at
      properties:
        user:
          $ref: "#/components/schemas/User"
          description: Who did it.
        at:
          type: string
          format: date-time
          description: "When it happened, in UTC."
        reason:
          type:
          - string
          - "null"
          description: Why the step is taken. It is kept in the audit trail.
    StatementResult:
      type: object
      required:
      - source
      - asOf
      - dryRun
      - rows
      - added
      - changed
      - removed
      - newSeries
      - otherRows
      - assumptions
      - warnings
      properties:
        source:
          type: string
          description: Whose statement it is; empty for the firm's only one.
        asOf:
          type: string
          format: date
          description: Its business date.
        dryRun:
          type: boolean
          description: Whether nothing was written.
        rows:
          type: integer
          format: int64
          description: The rows that were taken.
        added:
          type: integer
          format: int64
          description: Positions that the book of that day lacked.
        changed:
          type: integer
          format: int64
          description: Positions that it had with other quantities.
        removed:
          type: integer
          format: int64
          description: Positions of this source that the statement lacks.
        newSeries:
          type: integer
          format: int64
          description: Series that are new to the book.
        otherRows:
          type: integer
          format: int64
          description: "Rows of other venues and kinds of asset, and those whose share\
            \ is not known."
        assumptions:
          type: array
          items:
            $ref: "#/components/schemas/Assumed"
          description: The defaults that stood in for what the file does not say.
        warnings:
          type: array
          items:
            type: string
          description: "What a person should look at, such as BOOK_DISAGREES."
    Succession:
      type: object
      required:
      - venue
      - product
      - actionId
      - effectiveDate
      - adjustedOn
      - stage
      properties:
        venue:
          $ref: "#/components/schemas/Venue"
          description: The exchange.
        product:
          $ref: "#/components/schemas/ProductCode"
          description: The exchange's product code.
        actionId:
          type: string
          format: uuid
          description: The corporate action's id.
        effectiveDate:
          type: string
          format: date
          description: The day from which the adjusted product lists no new months.
        adjustedOn:
          type: string
          deprecated: true
          format: date
          description: "An older name of `effectiveDate`, which keeps working."
        successorCode:
          description: "The code of the Eurex product that takes the adjusted one's\
            \ place, once it is known."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successor:
          deprecated: true
          description: "An older name of `successorCode`, which keeps working."
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successorSize:
          description: Shares per contract in the successor product.
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        introductionDate:
          type:
          - string
          - "null"
          format: date
          description: "The successor's first trading day, once it is announced."
        introducedOn:
          type:
          - string
          - "null"
          deprecated: true
          format: date
          description: "An older name of `introductionDate`, which keeps working."
        stage:
          $ref: "#/components/schemas/SuccessionStage"
          description: Whether the adjusted product still trades.
        stageSince:
          type:
          - string
          - "null"
          format: date
          description: The business date on which it was halted or discontinued.
    SuccessionStage:
      type: string
      enum:
      - TRADING
      - HALTED
      - DISCONTINUED
    SwiftEvent:
      type: object
      required:
      - senderEventId
      - eventCode
      - cancelled
      properties:
        senderEventId:
          type: string
          description: The sender's reference in `:20C::CORP`.
        officialEventId:
          type:
          - string
          - "null"
          description: The official reference in `:20C::COAF`.
        eventCode:
          type: string
          description: "The type of event in `:22F::CAEV`, such as `SPLF`."
        cancelled:
          type: boolean
          description: Whether the message cancels or withdraws the event.
        ordinaryDividend:
          description: "The amount per share, if the event is an ordinary dividend."
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
    Terms:
      type: object
      properties:
        type:
          description: The type of event. It decides which of the other fields apply.
          anyOf:
          - $ref: "#/components/schemas/TermsType"
          - type: "null"
        cash:
          description: The cash that a shareholder receives for each share. It is
            positive.
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        ordinaryDividend:
          description: An ordinary dividend per share that goes ex on the same day.
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        newShares:
          description: "How many shares one gets: in place of `oldShares`, or in addition\
            \ to `heldShares`."
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        oldShares:
          description: How many shares are given up for `newShares`.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        heldShares:
          description: How many shares one must hold to get `newShares` in addition
            to them.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        subscriptionPrice:
          description: What a shareholder pays for each new share.
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        dividendDisadvantage:
          description: The dividend per share that the new shares of a rights issue
            will not receive.
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        cashPer:
          description: "Whether `cash` is paid for each old share, which is the default,\
            \ or for each new one."
          anyOf:
          - $ref: "#/components/schemas/CashPer"
          - type: "null"
        sharesPerShare:
          description: How many shares of another company are distributed for each
            share held.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        sharePrice:
          description: "The price of one share: of the distributed company, or that\
            \ at which a delisting or a fraction is settled."
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        acquirerPrice:
          description: "The price of one of the acquirer's shares, needed if a share\
            \ offer includes cash."
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        spunOffIsin:
          description: The ISIN of the company that is spun off.
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        offerPrice:
          description: The cash that is offered for each share.
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        furtherCompanies:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/SpunOffCompany"
          description: The other companies that are spun off at the same time.
        termination:
          type:
          - boolean
          - "null"
          description: "Whether there is no offer, and the exchange ends the contracts\
            \ on a share price that it names. `offerPrice` is then that price."
        standardSize:
          description: Shares per contract in the series that are listed from now
            on.
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        deliverable:
          type:
          - string
          - "null"
          description: "What one whole contract delivers from now on, as in `3.3333\
            \ US:ALBO + USD 2.36`."
        newSymbol:
          type:
          - string
          - "null"
          description: "The share's ticker from the effective date on, in place of\
            \ `newIsin`."
        spunOffSymbol:
          type:
          - string
          - "null"
          description: "The ticker of the company that is spun off, in place of `spunOffIsin`."
    TermsType:
      type: string
      enum:
      - SPECIAL_DIVIDEND
      - SHARE_DISTRIBUTION
      - SPIN_OFF
      - RIGHTS_ISSUE
      - CASH_AND_CONSOLIDATION
      - BONUS_ISSUE
      - SPLIT
      - SHARE_OFFER
      - CASH_OFFER
      - DELISTING
      - CASH_IN_LIEU
      - NEW_DELIVERABLE
      - SIZE_CHANGE
      - REDESIGNATION
    User:
      type: string
      examples:
      - maker
      description: The name of a user.
    Venue:
      type: string
      enum:
      - EUREX
      - EURONEXT
      - ICE
      - OCC
      - NSE
      - ASX
    Warning:
      type: object
      required:
      - code
      - reason
      - title
      - message
      - codes
      - who
      properties:
        code:
          $ref: "#/components/schemas/WarningReason"
          description: What kind of warning it is.
        reason:
          $ref: "#/components/schemas/WarningReason"
          deprecated: true
          description: "An older name of `code`, which keeps working."
        actionId:
          type:
          - string
          - "null"
          format: uuid
          description: The corporate action's id.
        date:
          type:
          - string
          - "null"
          format: date
          description: The business date that it concerns.
        title:
          type: string
          description: The company or the run that it concerns.
        message:
          type: string
          description: "What is wrong and what to do, in words for a person."
        codes:
          type: array
          items:
            type: string
          description: The codes of the findings behind it.
        who:
          $ref: "#/components/schemas/Role"
          description: The role that must take the next step.
        disagreement:
          description: "For `BOOK_DISAGREES`: what a file shows in place of the booked\
            \ result."
          anyOf:
          - $ref: "#/components/schemas/WatchDisagreement"
          - type: "null"
        key:
          type:
          - string
          - "null"
          description: "For a warning without an action, the key by which it is cleared."
    WarningReason:
      type: string
      enum:
      - RUN_FAILED
      - RUN_MISSED
      - UNAPPROVED
      - HELD
      - WILL_HOLD
      - BREAK
      - BOOK_DISAGREES
      - BOOKING_STALE
      - DIVIDEND_DISAGREES
      - PRICES_DISAGREE
      - DUE_AGAIN
      - NOTICE_MISSED
      - CORRECTION_REQUESTED
      - REVERSAL_REQUESTED
      - CANCELLATION_REQUESTED
      - SENT_BACK
      - POSITIONS_OLD
      - PRICE_AWAITED
      - CASH_DUE
      - BLOCKED
      - NO_NOTICE
    WatchCode:
      type: string
      enum:
      - BOOK_DISAGREES
      - BOOKING_STALE
      - POSITIONS_OLD
      - PRICE_AWAITED
      - DIVIDEND_DISAGREES
      - PRICES_DISAGREE
    WatchDisagreement:
      type: object
      required:
      - seriesId
      - source
      - date
      - expected
      - found
      properties:
        account:
          type:
          - string
          - "null"
          description: "The account, as your files name it."
        seriesId:
          $ref: "#/components/schemas/SeriesId"
          description: The series' id.
        source:
          type: string
          description: Whose statement disagrees.
        date:
          type: string
          format: date
          description: The business date of the file that disagrees.
        expected:
          type: string
          description: "What the booking gave, in words."
        found:
          type: string
          description: "What the file shows, in words."
    Working:
      type: object
      required:
      - formula
      - withNumbers
      - inputs
      - unrounded
      - rules
      properties:
        formula:
          type: string
          description: "The formula in letters, such as `(S - E) / S`."
        withNumbers:
          type: string
          description: The same formula with its numbers filled in.
        inputs:
          type: array
          items:
            $ref: "#/components/schemas/WorkingInput"
          description: What each letter stands for.
        unrounded:
          $ref: "#/components/schemas/Decimal"
          description: "The ratio before rounding, cut off after 16 decimals."
        rules:
          type: array
          items:
            $ref: "#/components/schemas/RuleNote"
          description: "The rules that were applied, each with its status."
    WorkingInput:
      type: object
      required:
      - symbol
      - meaning
      - value
      properties:
        symbol:
          type: string
          description: The letter in the formula.
        meaning:
          type: string
          description: What the letter stands for.
        value:
          $ref: "#/components/schemas/Decimal"
          description: "A count of shares, or an amount per share in the close's currency."
  securitySchemes:
    bearer:
      description: An API token or an OIDC access token
      type: http
      scheme: bearer
      bearerFormat: API token or JWT
  responses:
    Malformed:
      description: The body is not well-formed
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unauthenticated:
      description: "The token is missing, unknown or revoked"
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Forbidden:
      description: "The caller lacks the role, or a second person is needed"
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    NotFound:
      description: Nothing has this id
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    NotAcceptable:
      description: The Accept header rules out JSON
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Conflict:
      description: The present state does not allow it
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Stale:
      description: If-Match names another revision
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    TooLarge:
      description: The body is past its limit
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Invalid:
      description: A value is wrong; errors names each one and says how to fix it
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            type: urn:exdate:problem:required
            title: Required
            status: 422
            detail: "terms: Give the event's terms, or a published ratio."
            code: REQUIRED
            errors:
            - code: REQUIRED
              field: terms
              line: null
              value: null
              message: "Give the event's terms, or a published ratio."
    Failed:
      description: Any other failure; 503 while the database is away
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
paths:
  /api/v1/actions:
    get:
      summary: "Actions, newest first"
      operationId: listActions
      parameters:
      - name: after
        in: query
        schema:
          type: string
        description: The `next` of the previous page.
      - name: isin
        in: query
        schema:
          $ref: "#/components/schemas/Isin"
        description: Only the actions on this share.
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
        description: The most items on one page.
      - name: status
        in: query
        schema:
          $ref: "#/components/schemas/ActionStatus"
        description: Only the actions with this status.
      - name: venue
        in: query
        schema:
          $ref: "#/components/schemas/Venue"
        description: Only this exchange.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ActionPage"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Action
      security:
      - bearer:
        - viewer
    post:
      summary: Enter an action without a document
      operationId: enterAction
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
        description: "A key of your choice. If you repeat the request with it, you\
          \ get the first answer again."
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ActionFields"
            example:
              venue: EUREX
              isin: DE0099006065
              effectiveDate: 2026-03-13
              terms:
                type: SPLIT
                newShares: "2"
                oldShares: "1"
        required: true
      responses:
        "201":
          description: The draft
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            Location:
              description: The path of the action or the run
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Action
      security:
      - bearer:
        - operator
  /api/v1/actions/{id}:
    get:
      summary: One action; its ETag is its revision
      operationId: getAction
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Action
      security:
      - bearer:
        - viewer
    patch:
      summary: "Amend an action, with a reason; withdraws its approval"
      operationId: amendAction
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw. The answer is 412 if
          there is a later one.
      requestBody:
        content:
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/ActionFields"
            example:
              terms:
                newShares: "3"
              reason: The circular says three for one
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/Stale"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Action
      security:
      - bearer:
        - operator
  /api/v1/actions/{id}/acknowledgement:
    post:
      summary: "Note that a booked action's breaks are known, and that the booking\
        \ stands"
      operationId: acknowledgeBreaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Reason"
            example:
              reason: The exchange will publish a correction
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - operator
  /api/v1/actions/{id}/approval:
    post:
      summary: "Approve the present revision and its figures, and see what would hold\
        \ it; 403 for whoever entered or amended the action"
      operationId: approveAction
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: figures
        in: query
        schema:
          type: string
        description: The action's `figures.digest` as you saw it. The approval is
          refused if the figures have changed since.
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw. The answer is 412 if
          there is a later one.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/Stale"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - approver
  /api/v1/actions/{id}/cancellation:
    delete:
      summary: Withdraw or decline a request to cancel
      operationId: withdrawCancellation
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - operator
        - approver
    post:
      summary: "Cancel an action that is not booked or, where that takes a second\
        \ person, ask for it"
      operationId: cancelAction
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw. The answer is 412 if
          there is a later one.
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Reason"
            example:
              reason: The company called it off
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/Stale"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - operator
  /api/v1/actions/{id}/cancellation/approval:
    post:
      summary: Approve a request to cancel; 403 for whoever asked
      operationId: approveCancellation
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw. The answer is 412 if
          there is a later one.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/Stale"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - approver
  /api/v1/actions/{id}/correction:
    delete:
      summary: Withdraw or decline a request to correct
      operationId: withdrawCorrection
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Booking
      security:
      - bearer:
        - operator
        - approver
    post:
      summary: "Ask to book an action again on today's facts; beside the reason, the\
        \ body may amend it"
      operationId: requestCorrection
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ActionFields"
            example:
              reason: The close was corrected
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Correction"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Booking
      security:
      - bearer:
        - operator
    get:
      summary: "The correction that was asked for, or else what one would do now"
      operationId: getCorrection
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Correction"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Booking
      security:
      - bearer:
        - viewer
  /api/v1/actions/{id}/correction/approval:
    post:
      summary: "Approve a correction, which enters the differences at once; 403 for\
        \ whoever asked"
      operationId: approveCorrection
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Booking
      security:
      - bearer:
        - approver
  /api/v1/actions/{id}/instructions/{name}:
    get:
      summary: "What to book for an action: trades, cash or instruments, with every\
        \ later difference"
      operationId: getInstructions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: name
        in: path
        required: true
        schema:
          type: string
          enum:
          - instruments
          - cash
          - trades
        description: Which of the instruction files.
      - name: format
        in: query
        schema:
          type: string
          enum:
          - csv
          - xlsx
        description: The file's format. It overrides the `Accept` header.
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Booking
      security:
      - bearer:
        - viewer
  /api/v1/actions/{id}/preview:
    get:
      summary: "What the action would do to the present book, at a trial close if\
        \ given; once booked, what it did"
      operationId: previewAction
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: account
        in: query
        schema:
          type: string
        description: Only this account.
      - name: after
        in: query
        schema:
          type: string
        description: The `next` of the previous page.
      - name: close
        in: query
        schema:
          $ref: "#/components/schemas/Decimal"
        description: "A trial price for the share's close on the last cum day, in\
          \ the contracts' currency."
      - name: cumPrice
        in: query
        schema:
          $ref: "#/components/schemas/Decimal"
        description: "An older name of `close`, which keeps working."
        deprecated: true
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
        description: The most items on one page.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Action
      security:
      - bearer:
        - viewer
  /api/v1/actions/{id}/reconciliation:
    get:
      summary: The exchange's published figures against Exdate's
      operationId: reconcileAction
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reconciliation"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Action
      security:
      - bearer:
        - viewer
  /api/v1/actions/{id}/reinstatement:
    post:
      summary: Make a cancelled action a draft again
      operationId: reinstateAction
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Reason"
            example:
              reason: It goes ahead after all
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - operator
  /api/v1/actions/{id}/reversal:
    delete:
      summary: Withdraw or decline a request to reverse
      operationId: withdrawReversal
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - operator
        - approver
    post:
      summary: Ask to reverse a booked action
      operationId: requestReversal
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Reason"
            example:
              reason: Booked on a wrong close
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - operator
  /api/v1/actions/{id}/reversal/approval:
    post:
      summary: "Approve a reversal, which restores the journalled values; 403 for\
        \ whoever asked"
      operationId: approveReversal
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw. The answer is 412 if
          there is a later one.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/Stale"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - approver
  /api/v1/actions/{id}/revisions:
    get:
      summary: "Each revision, and what it changed"
      operationId: listRevisions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Revision"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Action
      security:
      - bearer:
        - viewer
  /api/v1/actions/{id}/send-back:
    post:
      summary: Return an action to its makers with a comment; withdraws any approval
      operationId: sendActionBack
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw. The answer is 412 if
          there is a later one.
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Reason"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/Stale"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Decision
      security:
      - bearer:
        - approver
  /api/v1/actions/{id}/warnings:
    get:
      summary: "A booking's open warnings, up to 1,000 from each check"
      operationId: listBookingWarnings
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/BookingWarning"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Booking
      security:
      - bearer:
        - viewer
  /api/v1/actions/{id}/warnings/clearance:
    post:
      summary: "Accept a booking's open warnings, with a reason"
      operationId: clearBookingWarnings
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Reason"
            example:
              reason: The O-class position was sold on the ex day
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Action"
          headers:
            ETag:
              description: "The action's revision, for If-Match"
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Booking
      security:
      - bearer:
        - operator
  /api/v1/audit:
    get:
      summary: "Who did what, when and why; newest first"
      operationId: listAudit
      parameters:
      - name: after
        in: query
        schema:
          type: string
        description: The `next` of the previous page.
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
        description: The most items on one page.
      - name: subject
        in: query
        schema:
          type: string
        description: "Only the entries about this action's id, kind of file or date."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditTrailEntryPage"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Watch
      security:
      - bearer:
        - viewer
  /api/v1/book/{kind}:
    post:
      summary: "Import contracts, positions, orders, settlements, closes or dividends:\
        \ every row, or none"
      operationId: importBook
      parameters:
      - name: kind
        in: path
        required: true
        schema:
          type: string
          enum:
          - contracts
          - positions
          - orders
          - settlements
          - closes
          - dividends
        description: Which of the book's files.
      - name: asOf
        in: query
        schema:
          type: string
          format: date
        description: The business date to which the figures belong.
      - name: dateOrder
        in: query
        schema:
          type: string
          enum:
          - dmy
          - mdy
        description: "Whether the day or the month comes first, where the file leaves\
          \ it open."
      - name: decimalMark
        in: query
        schema:
          type: string
          enum:
          - point
          - comma
        description: "The decimal mark of numbers, where the file leaves it open."
      - name: dryRun
        in: query
        schema:
          type: boolean
        description: "Checks and counts, but changes nothing."
      - name: fileName
        in: query
        schema:
          type: string
        description: A name to keep with the file.
      - name: mode
        in: query
        schema:
          type: string
          enum:
          - update
          - replace
        description: '`update` adds and changes rows. `replace` also removes those
          that the file lacks.'
      - name: sheet
        in: query
        schema:
          type: string
        description: "The sheet to read, if the workbook has several."
      - name: Idempotency-Key
        in: header
        schema:
          type: string
        description: "A key of your choice. If you repeat the request with it, you\
          \ get the first answer again."
      requestBody:
        content:
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: What changed
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportResult"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - BookFile
      security:
      - bearer:
        - operator
    get:
      summary: Export one file of the book; contracts and positions also as of a past
        date
      operationId: exportBook
      parameters:
      - name: kind
        in: path
        required: true
        schema:
          type: string
          enum:
          - contracts
          - positions
          - orders
          - settlements
          - closes
          - dividends
        description: Which of the book's files.
      - name: asOf
        in: query
        schema:
          type: string
          format: date
        description: The business date to which the figures belong.
      - name: format
        in: query
        schema:
          type: string
          enum:
          - csv
          - xlsx
        description: The file's format. It overrides the `Accept` header.
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - BookFile
      security:
      - bearer:
        - viewer
  /api/v1/calculations:
    post:
      summary: "Adjust series for an event, without storing anything"
      operationId: calculate
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CalculationRequest"
            example:
              venue: EUREX
              effectiveDate: 2026-03-13
              currency: EUR
              close: "50.00"
              terms:
                type: SPECIAL_DIVIDEND
                cash:
                  amount: "2.00"
                  currency: EUR
              series:
              - seriesId: C48
                kind: OPTION
                contractSize: "100"
                strike: "48.00"
                strikeDecimals: 2
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalculationResult"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Calculation
      security:
      - bearer:
        - viewer
  /api/v1/calculations/echo:
    post:
      summary: "Return a request as Exdate reads it, without calculating"
      operationId: echoCalculation
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CalculationRequest"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalculationRequest"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Calculation
      security:
      - bearer:
        - viewer
  /api/v1/calendars:
    get:
      summary: "The known markets, with your additions to each"
      operationId: listCalendars
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/MarketDays"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Market
      security:
      - bearer:
        - viewer
  /api/v1/calendars/{market}:
    put:
      summary: "Add a market, or set the one-off closures of a known one"
      operationId: setCalendar
      parameters:
      - name: market
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/Mic"
        description: The market's identifier code (MIC).
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CalendarDays"
            example:
              basedOn: XETR
              shut:
              - 2026-10-26
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MarketDays"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Market
      security:
      - bearer:
        - admin
  /api/v1/cash:
    get:
      summary: "The cash ledger: equalisation, variation margin and fair value, per\
        \ position"
      operationId: listCash
      parameters:
      - name: account
        in: query
        schema:
          type: string
        description: Only this account.
      - name: actionId
        in: query
        schema:
          type: string
          format: uuid
        description: Only the entries of this action.
      - name: after
        in: query
        schema:
          type: string
        description: The `next` of the previous page.
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
        description: The most items on one page.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CashLedgerEntryPage"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Account
      security:
      - bearer:
        - viewer
  /api/v1/contracts:
    get:
      summary: "Contracts; q finds them by series id, account, and present or former\
        \ ISIN or product code"
      operationId: listContracts
      parameters:
      - name: after
        in: query
        schema:
          type: string
        description: The `next` of the previous page.
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
        description: The most items on one page.
      - name: q
        in: query
        schema:
          type: string
        description: "A series id, an account, or a present or former ISIN or product\
          \ code."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ContractPage"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Contract
      security:
      - bearer:
        - viewer
  /api/v1/contracts/{seriesId}:
    get:
      summary: One contract
      operationId: getContract
      parameters:
      - name: seriesId
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/SeriesId"
        description: The series' id.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Contract"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Contract
      security:
      - bearer:
        - viewer
  /api/v1/contracts/{seriesId}/deliverable:
    get:
      summary: "A contract's shares or basket, valued at a date's closes"
      operationId: getDeliverable
      parameters:
      - name: seriesId
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/SeriesId"
        description: The series' id.
      - name: date
        in: query
        schema:
          type: string
          format: date
        description: The day whose closes are used.
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Deliverable"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Contract
      security:
      - bearer:
        - viewer
  /api/v1/contracts/{seriesId}/edsp:
    get:
      summary: A dividend future's running or final settlement price
      operationId: getEdsp
      parameters:
      - name: seriesId
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/SeriesId"
        description: The series' id.
      - name: asOf
        in: query
        schema:
          type: string
          format: date
        description: The business date to which the figures belong.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Edsp"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Contract
      security:
      - bearer:
        - viewer
  /api/v1/contracts/{seriesId}/exercise:
    get:
      summary: "What exercising an option delivers: whole shares, and cash for the\
        \ fraction at a price or a date's close"
      operationId: getExercise
      parameters:
      - name: seriesId
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/SeriesId"
        description: The series' id.
      - name: contracts
        in: query
        schema:
          type: integer
          format: int64
          default: 1
        description: How many contracts are exercised.
      - name: date
        in: query
        schema:
          type: string
          format: date
        description: The day whose closes are used.
      - name: price
        in: query
        schema:
          $ref: "#/components/schemas/Decimal"
        description: "The share's price at which the fraction is paid, in the contract's\
          \ currency."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Exercise"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Contract
      security:
      - bearer:
        - viewer
  /api/v1/contracts/{seriesId}/factor:
    get:
      summary: The cumulative factor that restates a price of one date in the terms
        of a later one
      operationId: getFactor
      parameters:
      - name: seriesId
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/SeriesId"
        description: The series' id.
      - name: from
        in: query
        schema:
          type: string
          format: date
        description: The date of the price that is to be restated.
        required: true
      - name: to
        in: query
        schema:
          type: string
          format: date
        description: "The later date, in whose terms the price is restated."
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PriceFactor"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Contract
      security:
      - bearer:
        - viewer
  /api/v1/contracts/{seriesId}/history:
    get:
      summary: "Why a contract changed: its lineage, with every value before and after"
      operationId: getContractHistory
      parameters:
      - name: seriesId
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/SeriesId"
        description: The series' id.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ContractStep"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Contract
      security:
      - bearer:
        - viewer
  /api/v1/contracts/{seriesId}/prices:
    get:
      summary: "Settlement prices, raw and restated"
      operationId: getPrices
      parameters:
      - name: seriesId
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/SeriesId"
        description: The series' id.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/RestatedPrice"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Contract
      security:
      - bearer:
        - viewer
  /api/v1/end-of-day-runs:
    post:
      summary: Start end of day for a last cum day; it may be run again
      operationId: startRun
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
        description: "A key of your choice. If you repeat the request with it, you\
          \ get the first answer again."
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RunRequest"
            example:
              businessDate: 2026-03-12
        required: true
      responses:
        "202":
          description: Started; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Run"
          headers:
            Location:
              description: The path of the action or the run
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Run
      security:
      - bearer:
        - operator
    get:
      summary: "Runs, newest first"
      operationId: listRuns
      parameters:
      - name: after
        in: query
        schema:
          type: string
        description: The `next` of the previous page.
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
        description: The most items on one page.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunPage"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Run
      security:
      - bearer:
        - viewer
  /api/v1/end-of-day-runs/{id}:
    get:
      summary: "One run: RUNNING, then COMPLETED (also with actions held) or FAILED"
      operationId: getRun
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Run"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Run
      security:
      - bearer:
        - viewer
  /api/v1/end-of-day-runs/{id}/instructions/{name}:
    get:
      summary: "What to book for all the actions of a run: trades, cash or instruments"
      operationId: getRunInstructions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: name
        in: path
        required: true
        schema:
          type: string
          enum:
          - instruments
          - cash
          - trades
        description: Which of the instruction files.
      - name: format
        in: query
        schema:
          type: string
          enum:
          - csv
          - xlsx
        description: The file's format. It overrides the `Accept` header.
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Run
      security:
      - bearer:
        - viewer
  /api/v1/end-of-day-runs/{id}/report:
    get:
      summary: "Everything that a run's actions changed, as CSV or xlsx"
      operationId: getRunReport
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      - name: format
        in: query
        schema:
          type: string
          enum:
          - csv
          - xlsx
        description: The file's format. It overrides the `Accept` header.
      responses:
        "200":
          description: The report
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Run
      security:
      - bearer:
        - viewer
  /api/v1/events:
    get:
      summary: The events after a cursor; none is ever missed
      operationId: listEvents
      parameters:
      - name: after
        in: query
        schema:
          type: string
        description: The `next` of the previous page.
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
        description: The most items on one page.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EventPage"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Watch
      security:
      - bearer:
        - viewer
  /api/v1/notices:
    post:
      summary: "Read a notice, result message or MT564, and file it under its action"
      operationId: sendNotice
      parameters:
      - name: actionId
        in: query
        schema:
          type: string
          format: uuid
        description: "The action to file the document under, if Exdate should not\
          \ find it itself."
      - name: fileName
        in: query
        schema:
          type: string
        description: A name to keep with the file.
      - name: Idempotency-Key
        in: header
        schema:
          type: string
        description: "A key of your choice. If you repeat the request with it, you\
          \ get the first answer again."
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "2XX":
          description: "201 for new bytes, 200 for known ones"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
          headers:
            Location:
              description: The path of the action or the run
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Notice
      security:
      - bearer:
        - operator
  /api/v1/notices/{documentId}:
    get:
      summary: How a document was read
      operationId: getNotice
      parameters:
      - name: documentId
        in: path
        required: true
        schema:
          type: string
        description: "The document's id, from its receipt or its action."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reading"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Notice
      security:
      - bearer:
        - viewer
  /api/v1/notices/{documentId}/original:
    get:
      summary: "A document's bytes, as they were received"
      operationId: getOriginal
      parameters:
      - name: documentId
        in: path
        required: true
        schema:
          type: string
        description: "The document's id, from its receipt or its action."
      responses:
        "200":
          description: The file
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Notice
      security:
      - bearer:
        - viewer
  /api/v1/positions:
    get:
      summary: "Positions, by series and account"
      operationId: listPositions
      parameters:
      - name: account
        in: query
        schema:
          type: string
        description: Only this account.
      - name: after
        in: query
        schema:
          type: string
        description: The `next` of the previous page.
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
        description: The most items on one page.
      - name: seriesId
        in: query
        schema:
          $ref: "#/components/schemas/SeriesId"
        description: The series' id.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PositionPage"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Account
      security:
      - bearer:
        - viewer
  /api/v1/positions/history:
    get:
      summary: One position before and after each import and adjustment
      operationId: getPositionHistory
      parameters:
      - name: account
        in: query
        schema:
          type: string
        description: Only this account.
        required: true
      - name: seriesId
        in: query
        schema:
          $ref: "#/components/schemas/SeriesId"
        description: The series' id.
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/JournalPositionStep"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Account
      security:
      - bearer:
        - viewer
  /api/v1/statements:
    post:
      summary: "Take a statement, whole or not at all; it replaces its source's positions\
        \ for its day"
      operationId: takeStatement
      parameters:
      - name: fileName
        in: query
        schema:
          type: string
        description: A name to keep with the file.
      - name: Idempotency-Key
        in: header
        schema:
          type: string
        description: "A key of your choice. If you repeat the request with it, you\
          \ get the first answer again."
      - name: asOf
        in: query
        schema:
          type: string
          format: date
        description: The business date to which the figures belong.
      - name: source
        in: query
        schema:
          type: string
        description: "Whose statement it is, if the firm has several. Letter case\
          \ does not count."
      - name: columns
        in: query
        schema:
          type: string
        description: "What unusual headings mean, as in `Kto=account,Qy=quantity`.\
          \ Without it, the mapping that was saved in the console for the source is\
          \ used, if it fits the file."
      - name: account
        in: query
        schema:
          type: string
        description: The account of rows that name none.
      - name: venue
        in: query
        schema:
          type: string
        description: "The exchange of rows that name none, or what your code means,\
          \ as in `06=EUREX`."
      - name: product
        in: query
        schema:
          type: string
        description: "Your name for a product and the exchange's code, as in `KNEBV=KC4`."
      - name: size
        in: query
        schema:
          type: string
        description: "An older name of `contractSize`, which keeps working."
        deprecated: true
      - name: currency
        in: query
        schema:
          type: string
        description: "The contracts' currency: `EUR` where the file has none, or `RWCF=EUR`\
          \ for one product."
      - name: standardSize
        in: query
        schema:
          type: string
        description: "Shares per contract in an unadjusted series: `100`, or `RWCF=100`\
          \ for one product."
      - name: priceDecimals
        in: query
        schema:
          type: string
        description: "The decimals of an adjusted price: `4`, or `RWCF=4` for one\
          \ product."
      - name: strikeDecimals
        in: query
        schema:
          type: string
        description: "The decimals of an adjusted strike: `2`, or `RWC=2` for one\
          \ product."
      - name: tickSize
        in: query
        schema:
          type: string
        description: "The step to which NSE rounds a new strike or futures price:\
          \ `0.05`, or `ABC 2027-06=0.10` for one future."
      - name: deliverable
        in: query
        schema:
          type: string
        description: "What one contract of a product delivers after an earlier adjustment:\
          \ `XYZ1=3 US:XYZ + USD 2.36`."
      - name: expiry
        in: query
        schema:
          type: string
        description: "The day on which a month expires, for NSE and ASX rows that\
          \ give only the month: `2027-06-24`."
      - name: repeats
        in: query
        schema:
          type: string
        description: "`add` or `once`, for rows that are alike in every cell."
      - name: allowEmpty
        in: query
        schema:
          type: boolean
        description: "Takes a statement without positions, which closes all the positions\
          \ of its source."
      - name: dryRun
        in: query
        schema:
          type: boolean
        description: "Checks and counts, but changes nothing."
      - name: dateOrder
        in: query
        schema:
          type: string
          enum:
          - dmy
          - mdy
        description: "Whether the day or the month comes first, where the file leaves\
          \ it open."
      - name: decimalMark
        in: query
        schema:
          type: string
          enum:
          - point
          - comma
        description: "The decimal mark of numbers, where the file leaves it open."
      - name: sheet
        in: query
        schema:
          type: string
        description: "The sheet to read, if the workbook has several."
      - name: contractSize
        in: query
        schema:
          type: string
        description: "Shares per contract: `100` where the file has none, or `RWCF=100`\
          \ for one product."
      requestBody:
        content:
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: What changed
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StatementResult"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Statement
      security:
      - bearer:
        - operator
  /api/v1/successors:
    get:
      summary: Adjusted Eurex products and their successors
      operationId: listSuccessors
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Succession"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Market
      security:
      - bearer:
        - viewer
  /api/v1/successors/{product}:
    put:
      summary: Record the first trading day of an adjusted product's successor
      operationId: introduceSuccessor
      parameters:
      - name: product
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/ProductCode"
        description: The adjusted product's code.
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Introduction"
            example:
              introductionDate: 2026-03-23
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Succession"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Market
      security:
      - bearer:
        - operator
  /api/v1/tokens:
    get:
      summary: "Every token, without its secret"
      operationId: listTokens
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ApiToken"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Token
      security:
      - bearer:
        - admin
  /api/v1/tokens/{id}:
    delete:
      summary: Revoke a token at once
      operationId: revokeToken
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        description: "The id, as a list or a `Location` header gave it."
      responses:
        "204":
          description: No Content
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Token
      security:
      - bearer:
        - admin
  /api/v1/warnings:
    get:
      summary: "What needs a person, most urgent first"
      operationId: listWarnings
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Warning"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Watch
      security:
      - bearer:
        - viewer
  /api/v1/warnings/{key}/clearance:
    post:
      summary: "Clear a warning of a missed notice, with a reason; gives the warnings\
        \ that remain"
      operationId: clearWarning
      parameters:
      - name: key
        in: path
        required: true
        schema:
          type: string
        description: The warning's `key`.
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Reason"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Warning"
        "400":
          $ref: "#/components/responses/Malformed"
        "401":
          $ref: "#/components/responses/Unauthenticated"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Invalid"
        default:
          $ref: "#/components/responses/Failed"
      tags:
      - Watch
      security:
      - bearer:
        - operator
info:
  title: Exdate
  version: "1"
  description: "Decimals are strings, dates are ISO, and errors are RFC 9457 problem\
    \ documents."
