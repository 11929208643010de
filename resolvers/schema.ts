import { readdirSync, readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { defaultFieldResolver, GraphQLScalarType, type GraphQLSchema } from 'graphql';
import { packagePath } from '../src/support/package-path.js';
import { arrayResolvers } from './array.js';
import { benchmarkResolvers } from './benchmark.js';
import { boundResolvers } from './bound.js';
import { campaignResolvers } from './campaign.js';
import { certificateResolvers } from './certificate.js';
import { claimResolvers } from './claim.js';
import { comparisonResolvers } from './comparison.js';
import { type Context, forgetLoaded, signedIn } from './context.js';
import { contributorResolvers } from './contributor.js';
import { decompositionResolvers } from './decomposition.js';
import { functionResolvers } from './function.js';
import { hypertermResolvers } from './hyperterm.js';
import { jobResolvers } from './job.js';
import { latticeResolvers } from './lattice.js';
import { layoutResolvers } from './layout.js';
import { recordResolvers } from './records.js';
import { visitorResolvers } from './visitor.js';
import { volumeResolvers } from './volume.js';

const DateTime: GraphQLScalarType = new GraphQLScalarType({
  name: 'DateTime',
  serialize: (date) => (date as Date).toISOString(),
});

/** Done here for all of them, so that no mutation can forget its token or answer from before its own write. */
function guardMutations(schema: GraphQLSchema): void {
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const { resolve = defaultFieldResolver } = field;
    field.resolve = async (source, args, context: Context, info): Promise<unknown> => {
      signedIn(context);
      const result = await resolve(source, args, context, info);
      forgetLoaded(context);
      return result;
    };
  }
}

export function buildAtlasSchema(): GraphQLSchema {
  const typeDefs = readdirSync(packagePath('schema'))
    .sort()
    .map((name) => readFileSync(packagePath('schema', name), 'utf8'));
  const schema = makeExecutableSchema<Context>({
    typeDefs,
    resolvers: [
      { DateTime },
      benchmarkResolvers,
      arrayResolvers,
      boundResolvers,
      campaignResolvers,
      certificateResolvers,
      claimResolvers,
      comparisonResolvers,
      contributorResolvers,
      decompositionResolvers,
      functionResolvers,
      hypertermResolvers,
      jobResolvers,
      latticeResolvers,
      layoutResolvers,
      volumeResolvers,
      recordResolvers,
      visitorResolvers,
    ],
  });
  guardMutations(schema);

  return schema;
}
