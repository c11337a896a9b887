export const inputs = { rest: [{ className: 'theirs' }, {}] };

export default ({ rest }) => [<p {...rest} sz={{ p: 1 }} />, <p sz={{ p: 1 }} {...rest} />];
