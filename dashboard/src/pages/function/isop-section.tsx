import { Fragment, type ReactElement, useState } from 'react';
import { graphql } from '#operations';
import type { CoverFragment } from '#types';
import { counted } from '../../../../src/formats/text';
import { useQuery } from '../../api/use-query';
import { Literal } from '../../figures/literal';
import { Section } from '../../ui/layout';
import { Loaded } from '../../ui/states';

const ISOP_FORMS = graphql(`
  query IsopForms($ref: FunctionRef!) {
    function(ref: $ref) {
      isop { ...Cover }
      dualIsop { ...Cover }
    }
  }

  fragment Cover on Isop { complete products degree cubes }
`);

const [FIRST_PRODUCTS, MORE_PRODUCTS] = [24, 500];

function Cover({
  name,
  cover: { complete, products, degree, cubes },
}: {
  name: string;
  cover: CoverFragment;
}): ReactElement {
  const [shown, setShown] = useState(FIRST_PRODUCTS);
  return (
    <div className="form">
      <h3>
        {name}{' '}
        <span className="muted">
          {complete
            ? `${counted(products, 'product')}, degree ${degree}`
            : 'too many products to find. These are the first.'}
        </span>
      </h3>
      <p className="formula">
        {complete && products === 0 && '0'}
        {cubes.slice(0, shown).map((cube, at) => (
          <Fragment key={cube.join(' ')}>
            {at > 0 && ' + '}
            <span className="product">
              {cube.length === 0 ? '1' : cube.map((literal) => <Literal key={literal} literal={literal} />)}
            </span>
          </Fragment>
        ))}
        {(products > shown || !complete) && ' + …'}
      </p>
      {products > shown && (
        <button type="button" className="small" onClick={() => setShown(shown + MORE_PRODUCTS)}>
          Show {Math.min(MORE_PRODUCTS, products - shown)} more
        </button>
      )}
    </div>
  );
}

export function IsopSection({ id }: { id: string }): ReactElement {
  const query = useQuery(ISOP_FORMS, { ref: { id } });
  return (
    <Section title="Irredundant sums of products">
      <Loaded query={query} what="the ISOP forms">
        {({ function: fn }) =>
          fn && (
            <div className="columns">
              <Cover name="The function" cover={fn.isop} />
              <Cover name="Its dual" cover={fn.dualIsop} />
            </div>
          )
        }
      </Loaded>
    </Section>
  );
}
