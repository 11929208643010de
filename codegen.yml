schema: schema/*.graphql
generates:
  resolvers/generated/types.ts:
    plugins: [typescript, typescript-resolvers]
    config:
      useTypeImports: true
      enumsAsTypes: true
      immutableTypes: true
      contextType: ../context.js#Context
      avoidOptionals:
        defaultValue: true
      enumValues:
        Objective: { AREA: area, VOLUME: volume }
      scalars:
        DateTime: Date
      mapperTypeSuffix: Model
      mappers:
        Algorithm: ../models.js#Algorithm
        Benchmark: ../models.js#Benchmark
        BoundClaim: ../models.js#Claim
        Campaign: ../models.js#Campaign
        Certificate: ../models.js#Certificate
        Claim: ../models.js#Claim
        Comparison: ../models.js#Comparison
        ComparisonRow: ../models.js#ComparisonRow
        Decomposition: ../models.js#Decomposition
        DecompositionPart: ../models.js#DecompositionPart
        Entrant: ../models.js#Entrant
        Function: ../models.js#Function
        Hyperterm: ../models.js#Hyperterm
        HypertermClaim: ../models.js#Claim
        HypertermMode: ../models.js#HypertermMode
        HypertermProblem: ../models.js#HypertermProblem
        Isop: ../models.js#Isop
        Job: ../models.js#Job
        Lattice: ../models.js#Lattice
        LatticeArray: ../models.js#LatticeArray
        LatticeAccepted: ../models.js#LatticeAccepted
        LayoutAccepted: ../models.js#LayoutAccepted
        HypertermAccepted: ../models.js#HypertermAccepted
        ComparisonResult: ../models.js#ComparisonResult
        ComparisonSummary: ../models.js#ComparisonSummary
        GoalRecord: ../models.js#GoalRecord
        Layout: ../models.js#Layout
        LayoutClaim: ../models.js#Claim
        Moderation: ../models.js#Moderation
        Objective: ../../src/lattice/objectives.js#ObjectiveName
        JobKind: string
        ContributionKind: string
        Refutation: ../models.js#Refutation
        ShapeProblem: ../models.js#ShapeProblem
        RecordRow: ../models.js#RecordRow
        RecordSet: ../models.js#RecordSet
        Suite: ../models.js#Suite
        Token: ../models.js#Token
        BenchmarkConnection: ../models.js#BenchmarkPage
        ClaimConnection: ../models.js#ClaimPage
        FunctionConnection: ../models.js#FunctionPage
        JobConnection: ../models.js#JobPage
        LatticeConnection: ../models.js#LatticePage
