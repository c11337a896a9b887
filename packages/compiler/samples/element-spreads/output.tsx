export const inputs = { rest: [{ className: 'theirs' }, {}] };

export default ({ rest }) => [<p {...rest} className="p-1" />, <p className="p-1" {...rest} />];
