// Knows what people call their columns.

// The surer a heading is to stand above hosts, the later it comes.
const HOST_HEADINGS = [
  /^names?$/,
  /^(\w+ )?(server|machine|node|system|instance|computer|device|vm|target)s?( ?names?)?$/,
  /^(\w+ )?(ur[li]s?|endpoints?|address(es)?|addr|ips?|ipv[46])$/,
  /^(\w+ )?(host ?names?|hosts?|host port|fqdns?|dns( names?)?)$/,
];

const words = (heading) =>
  heading.toLowerCase().replace(/\([^()]*\)/g, '').replace(/[^\p{L}\d]+/gu, ' ').trim();

/** From 0, for text that is no heading of hosts, to 4. "app-server" and "my.host" are names. */
export function hostHeadingRank(text) {
  const isName = /^[\w-]+([.-][\w-]+|:\d+)$/.test(text) && !/^(host|server|ip|dns)-(name|address)$/i.test(text);
  return isName ? 0 : HOST_HEADINGS.findLastIndex((heading) => heading.test(words(text))) + 1;
}

/** The inventory speaks HTTP, so a column such as "SSH port" is not its port. */
export const isPortHeading = (text) =>
  /^((http|app|web|host|server|service|liberty|tcp) ?)?ports?( ?(number|no|nr))?$/.test(words(text));
