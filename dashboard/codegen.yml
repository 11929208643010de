# Checks every operation against the schema, and types its variables and its answer.
schema: schema/*.graphql
documents: dashboard/src/**/*.{ts,tsx}
generates:
  dashboard/generated/:
    preset: client
    presetConfig:
      fragmentMasking: false
    config:
      documentMode: string
      useTypeImports: true
      enumsAsTypes: true
      scalars:
        DateTime: string
