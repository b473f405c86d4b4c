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
        status:
          $ref: "#/components/schemas/ActionStatus"
        revision:
          type: integer
          format: int32
        venue:
          $ref: "#/components/schemas/Venue"
        reference:
          type:
          - string
          - "null"
        issueDate:
          type:
          - string
          - "null"
          format: date
        company:
          type:
          - string
          - "null"
        isin:
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        newIsin:
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        effectiveDate:
          type:
          - string
          - "null"
          format: date
        lastCumDate:
          type:
          - string
          - "null"
          format: date
        dueDate:
          type:
          - string
          - "null"
          format: date
        terms:
          anyOf:
          - $ref: "#/components/schemas/Terms"
          - type: "null"
        ratio:
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        positionFactor:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        products:
          type: array
          items:
            $ref: "#/components/schemas/NoticeProduct"
        oClassCodes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
        renamedCodes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
        fxRate:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        confirmedRatio:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        adoptPublished:
          type: boolean
        sequence:
          type: integer
          format: int32
        accept:
          type: array
          items:
            type: string
        fairValue:
          $ref: "#/components/schemas/FairValueInputs"
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
        blocked:
          type: boolean
        receivedAt:
          type: string
          format: date-time
        makers:
          type: array
          items:
            $ref: "#/components/schemas/User"
        approval:
          anyOf:
          - $ref: "#/components/schemas/Stamp"
          - type: "null"
        reversalRequest:
          anyOf:
          - $ref: "#/components/schemas/Stamp"
          - type: "null"
        cancellationRequest:
          anyOf:
          - $ref: "#/components/schemas/Stamp"
          - type: "null"
        documents:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Document"
        figures:
          anyOf:
          - $ref: "#/components/schemas/ActionFigures"
          - type: "null"
        outlook:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Obstacle"
    ActionFields:
      type: object
      properties:
        venue:
          anyOf:
          - $ref: "#/components/schemas/Venue"
          - type: "null"
        reference:
          type:
          - string
          - "null"
        issueDate:
          type:
          - string
          - "null"
          format: date
        company:
          type:
          - string
          - "null"
        isin:
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        newIsin:
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        effectiveDate:
          type:
          - string
          - "null"
          format: date
        lastCumDate:
          type:
          - string
          - "null"
          format: date
        terms:
          anyOf:
          - $ref: "#/components/schemas/Terms"
          - type: "null"
        positionFactor:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        products:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/ProductFields"
        oClassCodes:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
        renamedCodes:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
        fxRate:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        confirmedRatio:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        adoptPublished:
          type:
          - boolean
          - "null"
        sequence:
          type:
          - integer
          - "null"
          format: int32
        accept:
          type:
          - array
          - "null"
          items:
            type: string
        fairValue:
          anyOf:
          - $ref: "#/components/schemas/FairValueFields"
          - type: "null"
        reason:
          type:
          - string
          - "null"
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
        changed:
          type: array
          items:
            $ref: "#/components/schemas/ApprovedFiguresChange"
        digest:
          type: string
    ActionPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Action"
        next:
          type:
          - string
          - "null"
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
      - id
      - contractSize
      - positionFactor
      - unrounded
      - rules
      properties:
        id:
          type: string
        contractSize:
          $ref: "#/components/schemas/ContractSize"
        strike:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        referencePrice:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        positionFactor:
          $ref: "#/components/schemas/Decimal"
        equalisation:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        equalisationToLong:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        unrounded:
          $ref: "#/components/schemas/AdjustedSeriesUnrounded"
        rules:
          type: array
          items:
            type: string
    AdjustedSeriesUnrounded:
      type: object
      required:
      - contractSize
      properties:
        contractSize:
          $ref: "#/components/schemas/Decimal"
        strike:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        referencePrice:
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
        user:
          $ref: "#/components/schemas/User"
        roles:
          type: array
          items:
            $ref: "#/components/schemas/Role"
        issuedAt:
          type: string
          format: date-time
        revokedAt:
          type:
          - string
          - "null"
          format: date-time
    ApprovedFiguresChange:
      type: object
      required:
      - name
      - present
      properties:
        name:
          type: string
        approved:
          type:
          - string
          - "null"
        present:
          type: string
    ApprovedFiguresFigure:
      type: object
      required:
      - name
      - value
      properties:
        name:
          type: string
        value:
          type: string
    Assumed:
      type: object
      required:
      - text
      - override
      properties:
        text:
          type: string
        override:
          type: string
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
        user:
          $ref: "#/components/schemas/User"
        deed:
          type: string
        subject:
          type: string
        why:
          type:
          - string
          - "null"
    AuditTrailEntryPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditTrailEntry"
        next:
          type:
          - string
          - "null"
    BasketComponent:
      type: object
      required:
      - isin
      - weight
      properties:
        isin:
          $ref: "#/components/schemas/Isin"
        weight:
          $ref: "#/components/schemas/Decimal"
    BookMarginsMovedPrice:
      type: object
      required:
      - seriesId
      - booked
      - latest
      properties:
        seriesId:
          $ref: "#/components/schemas/SeriesId"
        booked:
          $ref: "#/components/schemas/Decimal"
        latest:
          $ref: "#/components/schemas/Decimal"
    BookingWarning:
      type: object
      required:
      - code
      - message
      properties:
        code:
          $ref: "#/components/schemas/WatchCode"
        message:
          type: string
        disagreement:
          anyOf:
          - $ref: "#/components/schemas/WatchDisagreement"
          - type: "null"
    CalculationRequest:
      type: object
      properties:
        venue:
          anyOf:
          - $ref: "#/components/schemas/Venue"
          - type: "null"
        effectiveDate:
          type:
          - string
          - "null"
          format: date
        currency:
          anyOf:
          - $ref: "#/components/schemas/Currency"
          - type: "null"
        cumPrice:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        fxRate:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        terms:
          anyOf:
          - $ref: "#/components/schemas/Terms"
          - type: "null"
        ratio:
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        positionFactor:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        series:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Series"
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
        adjusted:
          type: boolean
        series:
          type: array
          items:
            $ref: "#/components/schemas/AdjustedSeries"
        working:
          $ref: "#/components/schemas/Working"
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
    CalendarDays:
      type: object
      properties:
        basedOn:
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
        open:
          type:
          - array
          - "null"
          items:
            type: string
            format: date
    CashDue:
      type: object
      required:
      - series
      - kind
      - perLong
      - currency
      - decimals
      properties:
        series:
          $ref: "#/components/schemas/SeriesId"
        kind:
          $ref: "#/components/schemas/CashKind"
        perLong:
          $ref: "#/components/schemas/Decimal"
        currency:
          $ref: "#/components/schemas/Currency"
        decimals:
          type: integer
          format: int32
        roundingPerLong:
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
      - series
      - netPosition
      - amount
      - valueDate
      - reversal
      properties:
        actionId:
          type: string
          format: uuid
        kind:
          $ref: "#/components/schemas/CashKind"
        account:
          type: string
        series:
          $ref: "#/components/schemas/SeriesId"
        netPosition:
          type: integer
          format: int64
        amount:
          $ref: "#/components/schemas/Money"
        rounding:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        valueDate:
          type: string
          format: date
        reversal:
          type: boolean
    CashLedgerEntryPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CashLedgerEntry"
        next:
          type:
          - string
          - "null"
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
        kind:
          $ref: "#/components/schemas/CauseKind"
        actionId:
          type:
          - string
          - "null"
          format: uuid
        effectiveDate:
          type:
          - string
          - "null"
          format: date
        ratio:
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        undone:
          type: boolean
        stamp:
          $ref: "#/components/schemas/Stamp"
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
        id:
          type: string
        source:
          type: string
        type:
          type: string
        subject:
          type: string
        time:
          type: string
          format: date-time
        datacontenttype:
          type: string
        partitionkey:
          type: string
        sequence:
          type: string
        data:
          type: object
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
        venue:
          $ref: "#/components/schemas/Venue"
        product:
          $ref: "#/components/schemas/ProductCode"
        kind:
          $ref: "#/components/schemas/ContractKind"
        flex:
          type: boolean
        underlyingIsin:
          $ref: "#/components/schemas/Isin"
        currency:
          $ref: "#/components/schemas/Currency"
        calendar:
          $ref: "#/components/schemas/Mic"
        standardSize:
          $ref: "#/components/schemas/ContractSize"
        expiry:
          type: string
          format: date
        putCall:
          anyOf:
          - $ref: "#/components/schemas/PutCall"
          - type: "null"
        strike:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        version:
          type: integer
          format: int32
        contractSize:
          $ref: "#/components/schemas/ContractSize"
        status:
          $ref: "#/components/schemas/ContractStatus"
        referencePrice:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        oClass:
          type: boolean
        basket:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/BasketComponent"
    ContractChange:
      type: object
      required:
      - after
      - positionFactor
      - cancelsOrders
      - figures
      properties:
        before:
          anyOf:
          - $ref: "#/components/schemas/Contract"
          - type: "null"
        after:
          $ref: "#/components/schemas/Contract"
        twinOf:
          anyOf:
          - $ref: "#/components/schemas/SeriesId"
          - type: "null"
        positionFactor:
          $ref: "#/components/schemas/Decimal"
        cancelsOrders:
          type: boolean
        figures:
          $ref: "#/components/schemas/SeriesChangeFigures"
        equalisationToLong:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        cash:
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
        next:
          type:
          - string
          - "null"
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
        before:
          anyOf:
          - $ref: "#/components/schemas/Contract"
          - type: "null"
        after:
          anyOf:
          - $ref: "#/components/schemas/Contract"
          - type: "null"
        twinOf:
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
        request:
          anyOf:
          - $ref: "#/components/schemas/Stamp"
          - type: "null"
        amendments:
          type: array
          items:
            $ref: "#/components/schemas/RevisionDifference"
        before:
          $ref: "#/components/schemas/CorrectionFigures"
        after:
          $ref: "#/components/schemas/CorrectionFigures"
        contracts:
          type: array
          items:
            $ref: "#/components/schemas/CorrectionLine"
        marginPrices:
          type: array
          items:
            $ref: "#/components/schemas/BookMarginsMovedPrice"
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
    CorrectionFigures:
      type: object
      properties:
        ratio:
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        cumPrice:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        working:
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
        booked:
          anyOf:
          - $ref: "#/components/schemas/ContractChange"
          - type: "null"
        corrected:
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
      - series
      - date
      - parts
      - perShare
      - perContract
      properties:
        series:
          $ref: "#/components/schemas/SeriesId"
        date:
          type: string
          format: date
        parts:
          type: array
          items:
            $ref: "#/components/schemas/DeliverablePart"
        perShare:
          $ref: "#/components/schemas/Money"
        perContract:
          $ref: "#/components/schemas/Money"
    DeliverablePart:
      type: object
      required:
      - isin
      - weight
      - close
      properties:
        isin:
          $ref: "#/components/schemas/Isin"
        weight:
          $ref: "#/components/schemas/Decimal"
        close:
          $ref: "#/components/schemas/Decimal"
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
        kind:
          $ref: "#/components/schemas/DocumentKind"
        reference:
          type:
          - string
          - "null"
        fileName:
          type:
          - string
          - "null"
        receivedBy:
          $ref: "#/components/schemas/User"
        receivedAt:
          type: string
          format: date-time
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
      - series
      - from
      - to
      - complete
      - price
      - dividends
      - rule
      properties:
        series:
          $ref: "#/components/schemas/SeriesId"
        from:
          type: string
          format: date
        to:
          type: string
          format: date
        complete:
          type: boolean
        price:
          $ref: "#/components/schemas/Money"
        dividends:
          type: array
          items:
            $ref: "#/components/schemas/EdspItem"
        rule:
          $ref: "#/components/schemas/RuleNote"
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
        exDate:
          type: string
          format: date
        paid:
          $ref: "#/components/schemas/Money"
        factor:
          $ref: "#/components/schemas/Decimal"
        scaled:
          $ref: "#/components/schemas/Decimal"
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
        next:
          type: string
    Evidence:
      type: object
      required:
      - line
      - text
      properties:
        line:
          type: integer
          format: int32
        text:
          type: string
    Exercise:
      type: object
      required:
      - series
      - contracts
      - deliveries
      - strikeAmount
      - fractionCash
      properties:
        series:
          $ref: "#/components/schemas/SeriesId"
        contracts:
          type: integer
          format: int64
        deliveries:
          type: array
          items:
            $ref: "#/components/schemas/ExerciseDelivery"
        strikeAmount:
          $ref: "#/components/schemas/Money"
        fractionCash:
          $ref: "#/components/schemas/Money"
    ExerciseDelivery:
      type: object
      required:
      - isin
      - shares
      - fraction
      properties:
        isin:
          $ref: "#/components/schemas/Isin"
        shares:
          $ref: "#/components/schemas/Decimal"
        fraction:
          $ref: "#/components/schemas/Decimal"
        price:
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
        announcementDate:
          type:
          - string
          - "null"
          format: date
        rate:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        europeanProducts:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/ProductCode"
        volatilities:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Decimal"
        publishedPrices:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Decimal"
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
        announcementDate:
          type:
          - string
          - "null"
          format: date
        rate:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        europeanProducts:
          type: array
          items:
            $ref: "#/components/schemas/ProductCode"
        volatilities:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Decimal"
        publishedPrices:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Decimal"
    Fault:
      type: object
      required:
      - code
      - message
      properties:
        code:
          type: string
        field:
          type:
          - string
          - "null"
        line:
          type:
          - integer
          - "null"
          format: int64
        value:
          type:
          - string
          - "null"
        message:
          type: string
    Finding:
      type: object
      required:
      - code
      - blocking
      - message
      properties:
        code:
          type: string
        blocking:
          type: boolean
        field:
          type:
          - string
          - "null"
        message:
          type: string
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
        dryRun:
          type: boolean
        rows:
          type: integer
          format: int64
        added:
          type: integer
          format: int64
        changed:
          type: integer
          format: int64
        removed:
          type: integer
          format: int64
        warnings:
          type: array
          items:
            type: string
    Introduction:
      type: object
      properties:
        introductionDate:
          type:
          - string
          - "null"
          format: date
        successor:
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successorSize:
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
    Isin:
      type: string
      examples:
      - DE0099006065
      description: "An ISIN, with a valid check digit."
    JournalPositionStep:
      type: object
      required:
      - cause
      - change
      properties:
        cause:
          $ref: "#/components/schemas/Cause"
        change:
          $ref: "#/components/schemas/PositionChange"
        source:
          type:
          - string
          - "null"
        fileName:
          type:
          - string
          - "null"
        line:
          type:
          - integer
          - "null"
          format: int64
    MarketDays:
      type: object
      required:
      - market
      - shut
      - open
      properties:
        market:
          $ref: "#/components/schemas/Mic"
        basedOn:
          anyOf:
          - $ref: "#/components/schemas/Mic"
          - type: "null"
        shut:
          type: array
          items:
            type: string
            format: date
        open:
          type: array
          items:
            type: string
            format: date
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
        currency:
          $ref: "#/components/schemas/Currency"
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
        kind:
          anyOf:
          - $ref: "#/components/schemas/ContractKind"
          - type: "null"
        flex:
          type:
          - boolean
          - "null"
        cancelOrders:
          type:
          - boolean
          - "null"
        oClass:
          type: boolean
        successorCode:
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successorSize:
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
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
        message:
          type: string
        who:
          $ref: "#/components/schemas/Role"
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
        account:
          type: string
        seriesId:
          $ref: "#/components/schemas/SeriesId"
        side:
          $ref: "#/components/schemas/Side"
        quantity:
          type: integer
          format: int64
        limitPrice:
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
        revision:
          type: integer
          format: int32
        booked:
          type: boolean
        held:
          type: boolean
        businessDate:
          type:
          - string
          - "null"
          format: date
        ratio:
          anyOf:
          - $ref: "#/components/schemas/Ratio"
          - type: "null"
        cumPrice:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        working:
          anyOf:
          - $ref: "#/components/schemas/Working"
          - type: "null"
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
        rules:
          type: array
          items:
            $ref: "#/components/schemas/RuleNote"
        contracts:
          type: array
          items:
            $ref: "#/components/schemas/ContractChange"
        notAdjusted:
          type: array
          items:
            $ref: "#/components/schemas/ProductCode"
        successors:
          type: array
          items:
            $ref: "#/components/schemas/PlanSuccessor"
        positionCount:
          type: integer
          format: int64
        positions:
          $ref: "#/components/schemas/PositionChangePage"
        cancelledOrderCount:
          type: integer
          format: int64
        cancelledOrders:
          type: array
          items:
            $ref: "#/components/schemas/Order"
        cash:
          type: array
          items:
            $ref: "#/components/schemas/CashLedgerEntry"
    PlanSuccessor:
      type: object
      required:
      - product
      properties:
        product:
          $ref: "#/components/schemas/ProductCode"
        successor:
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        size:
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
        seriesId:
          $ref: "#/components/schemas/SeriesId"
        long:
          type: integer
          format: int64
        short:
          type: integer
          format: int64
    PositionChange:
      type: object
      required:
      - account
      - series
      - longBefore
      - shortBefore
      - longAfter
      - shortAfter
      properties:
        account:
          type: string
        series:
          $ref: "#/components/schemas/SeriesId"
        longBefore:
          type: integer
          format: int64
        shortBefore:
          type: integer
          format: int64
        longAfter:
          type: integer
          format: int64
        shortAfter:
          type: integer
          format: int64
    PositionChangePage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PositionChange"
        next:
          type:
          - string
          - "null"
    PositionPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Position"
        next:
          type:
          - string
          - "null"
    PriceFactor:
      type: object
      required:
      - value
      - adjustments
      properties:
        value:
          $ref: "#/components/schemas/Decimal"
        adjustments:
          type: array
          items:
            $ref: "#/components/schemas/Cause"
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
        title:
          type: string
        status:
          type: integer
          format: int32
        detail:
          type: string
        code:
          type: string
        errors:
          type: array
          items:
            $ref: "#/components/schemas/Fault"
    ProductCode:
      type: string
      examples:
      - VA6
      description: The exchange's code of a product.
    ProductFields:
      type: object
      properties:
        code:
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        kind:
          anyOf:
          - $ref: "#/components/schemas/ContractKind"
          - type: "null"
        flex:
          type:
          - boolean
          - "null"
        cancelOrders:
          type:
          - boolean
          - "null"
        oClass:
          type:
          - boolean
          - "null"
        successorCode:
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successorSize:
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
    PublishedPrice:
      type: object
      required:
      - expiry
      - new
      properties:
        product:
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        expiry:
          $ref: "#/components/schemas/Month"
        old:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        new:
          $ref: "#/components/schemas/Decimal"
    PublishedResult:
      type: object
      required:
      - sizes
      - strikes
      - prices
      - payments
      - notAdjusted
      properties:
        cumPrice:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        cumCurrency:
          anyOf:
          - $ref: "#/components/schemas/Currency"
          - type: "null"
        ratio:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        fxRate:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        sizes:
          type: array
          items:
            $ref: "#/components/schemas/PublishedSize"
        strikes:
          type: array
          items:
            $ref: "#/components/schemas/PublishedStrike"
        prices:
          type: array
          items:
            $ref: "#/components/schemas/PublishedPrice"
        payments:
          type: array
          items:
            $ref: "#/components/schemas/PublishedResultPayment"
        notAdjusted:
          type: array
          items:
            $ref: "#/components/schemas/ProductCode"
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
        expiry:
          $ref: "#/components/schemas/Month"
        strike:
          $ref: "#/components/schemas/Decimal"
        putCall:
          $ref: "#/components/schemas/PutCall"
        amount:
          $ref: "#/components/schemas/Decimal"
    PublishedSize:
      type: object
      required:
      - lepo
      - new
      properties:
        product:
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        lepo:
          type: boolean
        oldVersion:
          type:
          - integer
          - "null"
          format: int32
        old:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        new:
          $ref: "#/components/schemas/Decimal"
    PublishedStrike:
      type: object
      required:
      - old
      - new
      properties:
        product:
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        old:
          type: string
        oldVersion:
          type:
          - integer
          - "null"
          format: int32
        new:
          type: string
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
        venue:
          anyOf:
          - $ref: "#/components/schemas/Venue"
          - type: "null"
        reference:
          type:
          - string
          - "null"
        replaces:
          type:
          - string
          - "null"
        issueDate:
          type:
          - string
          - "null"
          format: date
        effectiveDate:
          type:
          - string
          - "null"
          format: date
        lastCumDate:
          type:
          - string
          - "null"
          format: date
        company:
          type:
          - string
          - "null"
        isin:
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        newIsin:
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        terms:
          anyOf:
          - $ref: "#/components/schemas/Terms"
          - type: "null"
        positionFactor:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        products:
          type: array
          items:
            $ref: "#/components/schemas/NoticeProduct"
        oClassCodes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
        renamedCodes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ProductCode"
        result:
          anyOf:
          - $ref: "#/components/schemas/PublishedResult"
          - type: "null"
        swift:
          anyOf:
          - $ref: "#/components/schemas/SwiftEvent"
          - type: "null"
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
        blocked:
          type: boolean
        evidence:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Evidence"
    Reason:
      type: object
      properties:
        reason:
          type:
          - string
          - "null"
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
        documentId:
          type: string
        known:
          type: boolean
        notice:
          $ref: "#/components/schemas/Reading"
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
        company:
          type:
          - string
          - "null"
        published:
          type: boolean
        booked:
          type: boolean
        breaks:
          type: integer
          format: int64
        matches:
          type: integer
          format: int64
        onlyPublished:
          type: integer
          format: int64
        onlyOurs:
          type: integer
          format: int64
        explanations:
          type: array
          items:
            type: string
        lines:
          type: array
          items:
            $ref: "#/components/schemas/ReconciliationLine"
    ReconciliationLine:
      type: object
      required:
      - verdict
      - figure
      - subject
      properties:
        verdict:
          $ref: "#/components/schemas/ReconciliationVerdict"
        figure:
          type: string
        subject:
          type: string
        published:
          type:
          - string
          - "null"
        ours:
          type:
          - string
          - "null"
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
      - raw
      - adjusted
      properties:
        date:
          type: string
          format: date
        raw:
          $ref: "#/components/schemas/Decimal"
        adjusted:
          $ref: "#/components/schemas/Decimal"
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
        stamp:
          $ref: "#/components/schemas/Stamp"
        changes:
          type: array
          items:
            $ref: "#/components/schemas/RevisionDifference"
    RevisionDifference:
      type: object
      required:
      - field
      properties:
        field:
          type: string
        before:
          type:
          - string
          - "null"
        after:
          type:
          - string
          - "null"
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
        status:
          $ref: "#/components/schemas/RuleStatus"
        text:
          type: string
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
        status:
          $ref: "#/components/schemas/RunStatus"
        businessDate:
          type: string
          format: date
        venue:
          anyOf:
          - $ref: "#/components/schemas/Venue"
          - type: "null"
        startedBy:
          $ref: "#/components/schemas/User"
        startedAt:
          type: string
          format: date-time
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
        applied:
          type: integer
          format: int64
        held:
          type: integer
          format: int64
        notAdjusted:
          type: integer
          format: int64
        actions:
          type: array
          items:
            $ref: "#/components/schemas/RunAction"
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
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
        status:
          anyOf:
          - $ref: "#/components/schemas/ActionStatus"
          - type: "null"
        changed:
          type: boolean
        findings:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
    RunPage:
      type: object
      required:
      - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Run"
        next:
          type:
          - string
          - "null"
    RunRequest:
      type: object
      properties:
        businessDate:
          type:
          - string
          - "null"
          format: date
        venue:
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
        id:
          type:
          - string
          - "null"
        kind:
          anyOf:
          - $ref: "#/components/schemas/ContractKind"
          - type: "null"
        contractSize:
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        strike:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        strikeDecimals:
          type:
          - integer
          - "null"
          format: int32
        settlementPrice:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        priceDecimals:
          type:
          - integer
          - "null"
          format: int32
    SeriesChangeFigures:
      type: object
      properties:
        settlement:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        wholeLot:
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        equalisation:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        roundingValue:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        fairValue:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        volatility:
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
    Stamp:
      type: object
      required:
      - user
      - at
      properties:
        user:
          $ref: "#/components/schemas/User"
        at:
          type: string
          format: date-time
        reason:
          type:
          - string
          - "null"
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
        asOf:
          type: string
          format: date
        dryRun:
          type: boolean
        rows:
          type: integer
          format: int64
        added:
          type: integer
          format: int64
        changed:
          type: integer
          format: int64
        removed:
          type: integer
          format: int64
        newSeries:
          type: integer
          format: int64
        otherRows:
          type: integer
          format: int64
        assumptions:
          type: array
          items:
            $ref: "#/components/schemas/Assumed"
        warnings:
          type: array
          items:
            type: string
    Succession:
      type: object
      required:
      - venue
      - product
      - actionId
      - adjustedOn
      - stage
      properties:
        venue:
          $ref: "#/components/schemas/Venue"
        product:
          $ref: "#/components/schemas/ProductCode"
        actionId:
          type: string
          format: uuid
        adjustedOn:
          type: string
          format: date
        successor:
          anyOf:
          - $ref: "#/components/schemas/ProductCode"
          - type: "null"
        successorSize:
          anyOf:
          - $ref: "#/components/schemas/ContractSize"
          - type: "null"
        introducedOn:
          type:
          - string
          - "null"
          format: date
        stage:
          $ref: "#/components/schemas/SuccessionStage"
        stageSince:
          type:
          - string
          - "null"
          format: date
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
        officialEventId:
          type:
          - string
          - "null"
        eventCode:
          type: string
        cancelled:
          type: boolean
        ordinaryDividend:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
    Terms:
      type: object
      properties:
        type:
          anyOf:
          - $ref: "#/components/schemas/TermsType"
          - type: "null"
        cash:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        ordinaryDividend:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        newShares:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        oldShares:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        heldShares:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        subscriptionPrice:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        dividendDisadvantage:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        cashPer:
          anyOf:
          - $ref: "#/components/schemas/CashPer"
          - type: "null"
        sharesPerShare:
          anyOf:
          - $ref: "#/components/schemas/Decimal"
          - type: "null"
        sharePrice:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        acquirerPrice:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
        spunOffIsin:
          anyOf:
          - $ref: "#/components/schemas/Isin"
          - type: "null"
        offerPrice:
          anyOf:
          - $ref: "#/components/schemas/Money"
          - type: "null"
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
    Warning:
      type: object
      required:
      - reason
      - title
      - message
      - codes
      - who
      properties:
        reason:
          $ref: "#/components/schemas/WarningReason"
        actionId:
          type:
          - string
          - "null"
          format: uuid
        date:
          type:
          - string
          - "null"
          format: date
        title:
          type: string
        message:
          type: string
        codes:
          type: array
          items:
            type: string
        who:
          $ref: "#/components/schemas/Role"
        disagreement:
          anyOf:
          - $ref: "#/components/schemas/WatchDisagreement"
          - type: "null"
        key:
          type:
          - string
          - "null"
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
        seriesId:
          $ref: "#/components/schemas/SeriesId"
        source:
          type: string
        date:
          type: string
          format: date
        expected:
          type: string
        found:
          type: string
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
        withNumbers:
          type: string
        inputs:
          type: array
          items:
            $ref: "#/components/schemas/WorkingInput"
        unrounded:
          $ref: "#/components/schemas/Decimal"
        rules:
          type: array
          items:
            $ref: "#/components/schemas/RuleNote"
    WorkingInput:
      type: object
      required:
      - symbol
      - meaning
      - value
      properties:
        symbol:
          type: string
        meaning:
          type: string
        value:
          $ref: "#/components/schemas/Decimal"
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
      description: "A value is wrong; errors names each one, and its mend"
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
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
      - name: status
        in: query
        schema:
          $ref: "#/components/schemas/ActionStatus"
      - name: venue
        in: query
        schema:
          $ref: "#/components/schemas/Venue"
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
        description: A request that is repeated with its key gets the first answer
          again.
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
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw; 412 if there is a later
          one.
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
      - name: figures
        in: query
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw; 412 if there is a later
          one.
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
        "409":
          $ref: "#/components/responses/Conflict"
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
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw; 412 if there is a later
          one.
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
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw; 412 if there is a later
          one.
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
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/Stale"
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
        "409":
          $ref: "#/components/responses/Conflict"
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
        "409":
          $ref: "#/components/responses/Conflict"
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
      - name: name
        in: path
        required: true
        schema:
          type: string
          enum:
          - instruments
          - cash
          - trades
      - name: format
        in: query
        schema:
          type: string
          enum:
          - csv
          - xlsx
        description: Overrides the `Accept` header.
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
      summary: "What the action would do to the present book, at a trial cumPrice\
        \ if given; once booked, what it did"
      operationId: previewAction
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: account
        in: query
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: string
        description: The `next` of the previous page.
      - name: cumPrice
        in: query
        schema:
          $ref: "#/components/schemas/Decimal"
        description: "A trial price, in place of the share's close."
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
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
      summary: The exchange's published figures against ours
      operationId: reconcileAction
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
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
        "409":
          $ref: "#/components/responses/Conflict"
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
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw; 412 if there is a later
          one.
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
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/Stale"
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
      - name: If-Match
        in: header
        schema:
          type: string
        description: The `ETag` of the revision that you saw; 412 if there is a later
          one.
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
      - name: subject
        in: query
        schema:
          type: string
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
        description: How to read dates where the file leaves it open.
      - name: decimalMark
        in: query
        schema:
          type: string
          enum:
          - point
          - comma
        description: How to read numbers where the file leaves it open.
      - name: dryRun
        in: query
        schema:
          type: boolean
        description: "Check and count, but change nothing."
      - name: fileName
        in: query
        schema:
          type: string
        description: A name to keep with the document.
      - name: mode
        in: query
        schema:
          type: string
          enum:
          - update
          - replace
      - name: sheet
        in: query
        schema:
          type: string
        description: "The sheet to read, if the workbook has several."
      - name: Idempotency-Key
        in: header
        schema:
          type: string
        description: A request that is repeated with its key gets the first answer
          again.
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
        description: Overrides the `Accept` header.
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
              cumPrice: "50.00"
              terms:
                type: SPECIAL_DIVIDEND
                cash:
                  amount: "2.00"
                  currency: EUR
              series:
              - id: C48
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
      - name: actionId
        in: query
        schema:
          type: string
          format: uuid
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
      - name: q
        in: query
        schema:
          type: string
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
      - name: date
        in: query
        schema:
          type: string
          format: date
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
      - name: price
        in: query
        schema:
          $ref: "#/components/schemas/Decimal"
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
      - name: from
        in: query
        schema:
          type: string
          format: date
        required: true
      - name: to
        in: query
        schema:
          type: string
          format: date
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
        description: A request that is repeated with its key gets the first answer
          again.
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
      - name: name
        in: path
        required: true
        schema:
          type: string
          enum:
          - instruments
          - cash
          - trades
      - name: format
        in: query
        schema:
          type: string
          enum:
          - csv
          - xlsx
        description: Overrides the `Accept` header.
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
      - name: format
        in: query
        schema:
          type: string
          enum:
          - csv
          - xlsx
        description: Overrides the `Accept` header.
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
      - name: fileName
        in: query
        schema:
          type: string
        description: A name to keep with the document.
      - name: Idempotency-Key
        in: header
        schema:
          type: string
        description: A request that is repeated with its key gets the first answer
          again.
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
      - name: seriesId
        in: query
        schema:
          $ref: "#/components/schemas/SeriesId"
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
        required: true
      - name: seriesId
        in: query
        schema:
          $ref: "#/components/schemas/SeriesId"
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
        description: A name to keep with the document.
      - name: Idempotency-Key
        in: header
        schema:
          type: string
        description: A request that is repeated with its key gets the first answer
          again.
      - name: asOf
        in: query
        description: The business date to which the figures belong.
        schema:
          type: string
          format: date
      - name: source
        in: query
        description: "Whose statement it is, if the firm has several. Letter case\
          \ does not count."
        schema:
          type: string
      - name: columns
        in: query
        description: "What unusual headings mean: `Kto=account,Qy=quantity`."
        schema:
          type: string
      - name: account
        in: query
        description: As the flag `--account` of `adjust`.
        schema:
          type: string
      - name: venue
        in: query
        description: As the flag `--venue` of `adjust`.
        schema:
          type: string
      - name: product
        in: query
        description: As the flag `--product` of `adjust`.
        schema:
          type: string
      - name: size
        in: query
        description: As the flag `--size` of `adjust`.
        schema:
          type: string
      - name: currency
        in: query
        description: As the flag `--currency` of `adjust`.
        schema:
          type: string
      - name: standardSize
        in: query
        description: As the flag `--standard-size` of `adjust`.
        schema:
          type: string
      - name: priceDecimals
        in: query
        description: As the flag `--price-decimals` of `adjust`.
        schema:
          type: string
      - name: strikeDecimals
        in: query
        description: As the flag `--strike-decimals` of `adjust`.
        schema:
          type: string
      - name: repeats
        in: query
        description: "`add` or `once`, for rows that are alike in every cell."
        schema:
          type: string
      - name: allowEmpty
        in: query
        description: "Take a statement without positions, which closes all of its\
          \ source's."
        schema:
          type: boolean
      - name: dryRun
        in: query
        description: "Check and count, but change nothing."
        schema:
          type: boolean
      - name: dateOrder
        in: query
        description: How to read dates where the file leaves it open.
        schema:
          type: string
          enum:
          - dmy
          - mdy
      - name: decimalMark
        in: query
        description: How to read numbers where the file leaves it open.
        schema:
          type: string
          enum:
          - point
          - comma
      - name: sheet
        in: query
        description: "The sheet to read, if the workbook has several."
        schema:
          type: string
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
