package load

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/format"
)

// loadText loads text under arguments that are written in YAML.
func loadText(t *testing.T, text, arguments string) (*topology.Network, document.Warnings, error) {
	t.Helper()
	given, err := document.ParseYAML(arguments, document.NewOrigin("args", ""))
	if err != nil {
		t.Fatal(err)
	}
	return warningsBeside(Network([]format.Source{{Origin: document.NewOrigin("f", ""), Text: text}}, given))
}

func warningsBeside(network *topology.Network, report document.Report, err error) (*topology.Network, document.Warnings, error) {
	return network, report.Warnings(), err
}

// sketch writes each switch as name<parent:distance$cost, and what else is not as usual.
func sketch(n *topology.Network) string {
	var words []string
	for v, s := range n.Switches {
		word := s.Name
		if parent, distance := n.Parent(v); parent != topology.None {
			word += fmt.Sprintf("<%s:%s", n.Switches[parent].Name, distance)
		}
		word += "$" + s.UpgradeCost.String() + [...]string{"", "(existing)", "(required)", "(forbidden)"}[s.Role]
		if s.Weight != decimal.New(1, 0) {
			word += "*" + s.Weight.String()
		}
		if s.Ports != topology.NoLimit {
			word += fmt.Sprintf("#%d", s.Ports)
		}
		words = append(words, word)
	}
	for _, link := range n.LinksOf(topology.Loop) {
		from, to := n.Ends(link)
		words = append(words, fmt.Sprintf("loop:%s-%s:%s", from, to, link.Distance))
	}
	for _, link := range n.LinksOf(topology.Dropped) {
		from, to := n.Ends(link)
		words = append(words, "cut:"+from+"-"+to)
	}
	return strings.Join(words, " ")
}

const cheap = "defaults: {upgrade_cost: 1, distance: 1}"

// labOf is a lab of two nodes, with more keys on one node and on the link.
func labOf(node, link string) string {
	return "topology: {nodes: {a: {" + node + "}, b: }, links: [{endpoints: ['a:e1', 'b:e1'], " + link + "}]}"
}

func TestLoad(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ name, text, arguments, want, warning string }{
		{
			name:      "names as typed",
			text:      "switches: {010: , no: {parent: 010}, 1e3: {parent: ' no '}, null: {parent: 1e3}}",
			arguments: cheap,
			want:      "010$1 1e3<no:1$1 no<010:1$1 null<1e3:1$1",
		},
		{
			name:      "accents in either form",
			text:      "switches: {\"Zu\u0308rich\": , b: {parent: Zürich}}",
			arguments: cheap,
			want:      "Zürich$1 b<Zürich:1$1",
		},
		{
			name:      "spellings",
			text:      "Switches: {a: {Upgrade Cost: 2}, b: {PARENT: a, upgrade-cost: 3}, c: {parent: a, upgradeCost: '4'}}",
			arguments: cheap,
			want:      "a$2 b<a:1$3 c<a:1$4",
		},
		{name: "not set", text: "switches: {a: {parent: '', weight: null, ports: ' ', distance: 9}}", arguments: cheap, want: "a$1"},
		{
			name:      "a bare list",
			text:      `[{"name": "a"}, {"name": "", "parent": null}, {"name": "b", "parent": "a"}]`,
			arguments: cheap,
			want:      "a$1 b<a:1$1",
		},
		{
			name:      "children by name",
			text:      "switches: {a: {children: [b, {name: c, children: {d: }}]}}",
			arguments: cheap,
			want:      "a$1 b<a:1$1 c<a:1$1 d<c:1$1",
		},
		{name: "default parent", text: "defaults: {parent: a}\nswitches: [a, b]", arguments: cheap, want: "a$1 b<a:1$1"},
		{
			name:      "defaults merge",
			text:      "defaults: {upgrade_cost: 5, ports: 8}\nswitches: [a]",
			arguments: "defaults: {ports: 0}",
			want:      "a$5#0",
		},
		{
			name:      "merged switches",
			text:      "x-s: &s {a: {upgrade_cost: 2}, b: {parent: a}}\nswitches: {<<: *s, a: {upgrade_cost: 3}}",
			arguments: cheap,
			want:      "a$3 b<a:1$1",
		},
		{
			name: "merged field in another spelling",
			text: "x-d: &d {upgrade_cost: 2}\nswitches: {a: {<<: *d, upgradeCost: 3}}",
			want: "a$3",
		},
		{
			name:      "own fields",
			text:      "owner: me\nswitches: {a: {site: x, pos: 1, x-wieght: 2, height: 2}}\nignore_fields: [Height]",
			arguments: cheap,
			want:      "a$1",
			warning:   `ignored: "owner", "pos", "site".`,
		},
		{
			name:      "a known field ignored",
			text:      "switches: {a: {weight: heavy}}",
			arguments: cheap + "\nignore_fields: [weight]",
			want:      "a$1",
		},
		{
			name:      "renamed",
			text:      "field_names: {name: id, switches: nodes}\nnodes: [{id: a, name: Main, ip: 1}]",
			arguments: cheap,
			want:      "a$1",
			warning:   `"ip", "name"`,
		},
		{
			name:      "renamed to another field",
			text:      "links: [{from: a, to: b, weight: 7}]\nswitches: {a: {distance: 3}}",
			arguments: cheap + "\nfield_names: {distance: weight, weight: distance}",
			want:      "a$1*3 b<a:7$1",
		},
		{
			name:      "renamed to nothing",
			text:      "switches: [a]",
			arguments: cheap + "\nfield_names: {weight: users}",
			want:      "a$1",
			warning:   `calls weight "users", but the topology has no such field`,
		},
		{
			name: "roles",
			text: "existing_cores: [b, e]\nrequired_cores: [b, c]\nforbidden_cores: d\ndefaults: {parent: a, distance: 1}\n" +
				"switches: {a: {upgradable: No}, b: , c: {upgrade_cost: 3}, d: , e: {upgradable: false, upgrade_cost: 9}}",
			want: "a$0(forbidden) b<a:1$0(existing) c<a:1$3(required) d<a:1$0(forbidden) e<a:1$0(existing)",
		},
		{
			name:      "an empty argument wins",
			text:      "existing_cores: [a]\nswitches: [a]",
			arguments: cheap + "\nexisting_cores: []",
			want:      "a$1",
		},
		{
			name:      "sites",
			text:      "gateways: [a, b, a]\nlinks: [{from: b, to: c}]\nswitches: [a]",
			arguments: cheap,
			want:      "a$1 b$1 c<b:1$1",
		},
		{
			name:      "parallel links",
			text:      "links: [{from: a, to: b, distance: 7}, {from: b, to: a, distance: 4}, {from: b, to: c}]",
			arguments: cheap,
			want:      "a<b:4$1 b$1 c<b:1$1",
		},
		{
			name: "shortest, then fewest hops, then first name", arguments: cheap + "\nloops: shortest_path\ngateways: [g]",
			text: "from,to,distance\ng,b,1\ng,a,1\nb,c,1\na,c,1\na,d,1\ng,d,2\ng,e,9\ne,d,0\ne,g,8\n",
			want: "a<g:1$1 b<g:1$1 c<a:1$1 d<g:2$1 e<d:0$1 g$1 cut:a-d cut:b-c cut:e-g",
		},
		{
			name:      "gateways cut apart",
			text:      "from,to\na,m\nm,b\n",
			arguments: cheap + "\nloops: shortest_path\ngateways: [b, a]",
			want:      "a$1 b$1 m<a:1$1 cut:b-m",
		},
		{
			name:      "loops kept",
			text:      "from,to,distance\na,b,1\nb,c,1\nc,a,5\na,c,4\nb,b,1\n",
			arguments: cheap + "\nloops: keep",
			want:      "a$1 b<a:1$1 c<b:1$1 loop:a-c:4",
		},
		{
			name:      "links beside parents",
			text:      "switches: {a: , b: {parent: a}, c: {parent: a, distance: 7}}\nlinks: [{from: b, to: c}]",
			arguments: cheap + "\nloops: keep",
			want:      "a$1 b<a:1$1 c<b:1$1 loop:a-c:7",
		},
		{
			name:      "gateways that are linked",
			text:      "from,to\na,m\nm,b\nx,y\n",
			arguments: cheap + "\nloops: keep\ngateways: [y, b, a]",
			want:      "a$1 b<m:1$1 m<a:1$1 x<y:1$1 y$1",
		},
		{
			name:      "near a later name",
			text:      "switches: {a: {cost_tolerance: 1}}\ncost_tolernce: 3\ndefaults: {cost_tolerance: 2}",
			arguments: cheap,
			want:      "a$1",
			warning:   `Did you mean "cost_tolerance" for "cost_tolernce"? "cost_tolerance" belongs at the top`,
		},
		{name: "numeric, either order", text: "3 2\n5 6 7\n2 1 4\n2 3 1.5\n", want: "1$5 2<1:4$6 3<2:1.5$7"},
		{
			name: "title and semicolons",
			text: "sep=;\nName\n\n NAME ; Parent ;Distance;Upgrade cost\na;;;1.200\n;;;\nb; a ;6,5;2 000,25\n",
			want: "a$1200 b<a:6.5$2000.25",
		},
		{
			name:    "thousands commas",
			text:    "name,parent,distance,upgrade_cost\na,,,\"1,200\"\nb,a,6.5,\"1'000\"\n",
			want:    "a$1200 b<a:6.5$1000",
			warning: `"1,200", which is read as 1200 because`,
		},
		{
			name:      "spaces around quotes",
			text:      "name\t \"parent\"\tdistance\n \"a\" \nb\t\"a\" \t\"2\" \n",
			arguments: cheap,
			want:      "a$1 b<a:2$1",
		},
		{name: "quotes within a name", text: "name,parent\n\"a, \"\"b\"\"\",\n", arguments: cheap, want: `a, "b"$1`},
		{
			name:      "a title with known words",
			text:      "2024 10 01 export\nCables: site, from, to\nfrom,to\na,b\n",
			arguments: cheap,
			want:      "a$1 b<a:1$1",
		},
		{
			name:      "a title like a row",
			text:      "Device,Uplink\nname,parent\na,\n",
			arguments: cheap,
			want:      "a$1",
			warning:   "f:1: this line is passed over",
		},
		{
			name:      "ditto marks",
			text:      "name,parent,x-note\na,,\"\nb,a,\"\n",
			arguments: cheap,
			want:      "a$1",
			warning:   "f:2:4: this quoted cell runs over",
		},
		{name: "a comment like a header", text: "# id, from, to, distance\nswitches: [a]", arguments: cheap, want: "a$1"},
		{
			name:      "a default for an ignored field",
			text:      "switches: {a: {ports: Gi1}}",
			arguments: "ignore_fields: ports\ndefaults: {ports: 2, upgrade_cost: 1}",
			want:      "a$1#2",
		},
		{
			name:      "a template with an anchor",
			text:      "edge: &e {parent: a}\nswitches: {a: , b: *e}",
			arguments: cheap,
			want:      "a$1 b<a:1$1",
			warning:   `"edge"`,
		},
		{
			name:      "one map merged twice",
			text:      "x-a: &a {b: }\nx-b: &b {<<: *a}\nswitches: {<<: [*b, *b]}",
			arguments: cheap,
			want:      "b$1",
		},
		{name: "three decimals", text: "name,parent,distance\na\nb,a,1.098\n", arguments: cheap, want: "a$1 b<a:1.098$1"},
		{
			name:      "three decimals after a comma",
			text:      "name\tparent\tdistance\na\nb\ta\t1,098\nc\ta\t0,115\n",
			arguments: cheap,
			want:      "a$1 b<a:1.098$1 c<a:0.115$1",
		},
		{
			name:      "trailing separators and a stray quote",
			text:      "name,parent,note\na,,19\" rack,\nb,a,,\n",
			arguments: cheap,
			want:      "a$1 b<a:1$1",
			warning:   `"note"`,
		},
		{
			name:      "containerlab",
			warning:   `left out: 1 node with no link to another node ("grafana")`,
			want:      "a<b:5$1 b$2*4 c<b:6$3 d<b:1$9",
			arguments: "defaults: {distance: 1}",
			text: `name: lab
topology:
  defaults: {kind: linux, labels: {upgrade_cost: 9, name: x}}
  kinds: {srl: {labels: {upgrade_cost: 3}}}
  groups: {spine: {kind: srl, labels: {upgrade-cost: 2, weight: 4}}, leaf: {kind: srl}}
  nodes: {a: {group: leaf, labels: {upgrade_cost: 1}}, b: {group: spine, ports: ["80:80"]}, c: {group: leaf}, d: , grafana: }
  links:
  - {endpoints: ["a:e1", "b:e1"], vars: {distance: 5, mtu: 1}}
  - {type: veth, endpoints: [{node: b, interface: e2}, {node: c, interface: e1}], vars: {distance: 6}}
  - endpoints: [b:e3, d:e1]
  - endpoints: [d:e2, d:e3]
  - endpoints: [grafana:e1, host:x]
  - {type: macvlan, endpoint: {node: a, interface: e9}}`,
		},
		{name: "a wrapped header", text: "\"Upgrade\nCost\";Name\n5;a\n", want: "a$5"},
		{
			name:      "a header wrapped twice, under a title",
			text:      "Site 19\" racks\nName,\"Upgrade\ncost\",\"x-\nnote\",Parent\na,5,19\" rack,\nb,6,,a\n",
			arguments: cheap,
			want:      "a$5 b<a:1$6",
		},
		{name: "a colon before a bracket", text: "switches: {gw:, b: {parent: gw, weight:}}", arguments: cheap, want: "b<gw:1$1 gw$1"},
		{
			name:      "a name that ends in a colon",
			text:      "switches: {gw:: , 'b:': {parent: 'gw:'}}",
			arguments: cheap,
			want:      "b:<gw::1$1 gw:$1",
		},
		{
			name:      "a colon before a line break in brackets",
			text:      "switches: [{name: é, parent:\n}, {parent: é, name: b, ports:}]",
			arguments: cheap,
			want:      "b<é:1$1 é$1",
		},
		{name: "a version of YAML", text: "# net\n%YAML 1.2\n---\nswitches:\n \t\n  a:\n\t\t# b\n", arguments: cheap, want: "a$1"},
		{
			name:      "a field of a switch on a link",
			text:      "links: [{from: a, to: b, max_distance: 3}]",
			arguments: cheap,
			want:      "a$1 b<a:1$1",
			warning:   `"max_distance" belongs on a switch.`,
		},
		{
			name:      "a setting on a switch",
			text:      "switches: {a: {max_cores: 3}}",
			arguments: cheap,
			want:      "a$1",
			warning:   `"max_cores" belongs at the top`,
		},
		{name: "a link's labels", text: labOf("", "labels: {Distance: '9'}"), arguments: cheap, want: "a$1 b<a:9$1"},
		{
			name:      "a link's labels, renamed",
			text:      labOf("", "labels: {m: 9}"),
			arguments: cheap + "\nfield_names: {distance: m}",
			want:      "a$1 b<a:9$1",
		},
		{
			name:      "vars and labels",
			text:      labOf("", "labels: {distance: 9}, vars: {distance: 8}"),
			arguments: cheap,
			want:      "a$1 b<a:8$1",
			warning:   "another distance in its vars",
		},
		{
			name:      "a slip in a link's labels",
			text:      labOf("", "labels: {distanse: 9}"),
			arguments: cheap,
			want:      "a$1 b<a:1$1",
			warning:   `Did you mean "distance"?`,
		},
		{
			name:      "on the link itself",
			text:      labOf("", "distance: 9"),
			arguments: cheap,
			want:      "a$1 b<a:1$1",
			warning:   "not read on the link itself. It belongs in the vars",
		},
		{
			name:      "a switch's field in a link's vars",
			text:      labOf("", "vars: {distance: 2, weight: 9}"),
			arguments: cheap,
			want:      "a$1 b<a:2$1",
			warning:   "It belongs in the labels of a node",
		},
		{
			name:      "beside labels",
			text:      labOf("weight: 2, ports: ['80:80']", ""),
			arguments: cheap,
			want:      "a$1 b<a:1$1",
			warning:   `"weight" is not read outside labels`,
		},
		{
			name:      "in config",
			text:      labOf("config: {vars: {upgrade-cost: 2}}", ""),
			arguments: cheap,
			want:      "a$1 b<a:1$1",
			warning:   "not read in config.vars",
		},
		{
			name:      "lengths by another name",
			text:      labOf("", "length: 3, mtu: 1, labels: {metres: 3}"),
			arguments: cheap,
			want:      "a$1 b<a:1$1",
			warning:   `passed over: "length", "metres".`,
		},
		{
			name:      "a link under a node",
			text:      labOf("endpoints: ['a:e2', 'b:e2']", ""),
			arguments: cheap,
			want:      "a$1 b<a:1$1",
			warning:   "their link is lost",
		},
		{name: "a variable that hides nothing", text: labOf("kind: '${KIND}'", ""), arguments: cheap, want: "a$1 b<a:1$1"},
		{
			name:      "a variable behind a node's own label",
			text:      "topology: {kinds: {k: {labels: {weight: 2}}}, nodes: {a: {kind: $K, labels: {weight: 3}}}}",
			arguments: cheap,
			want:      "a$1*3",
		},
		{
			name:      "a setting within a lab",
			text:      "topology: {max_cores: 1, nodes: {a: }}",
			arguments: cheap,
			want:      "a$1",
			warning:   `"max_cores" is not read under topology`,
		},
		{
			name: "in an endpoint's vars", arguments: cheap, want: "a$1 host<a:1$1", warning: "not read in an endpoint's vars",
			text: "topology: {nodes: {a: , host: }, links: [{endpoints: [{node: a, vars: {distance: 4}}, {node: host}]}]}",
		},
		{
			name: "a node named as the outside", arguments: cheap, want: "a$1 b<a:1$1", warning: `another node ("mgmt-net")`,
			text: "topology: {nodes: {a: , b: , mgmt-net: }, links: [{endpoints: [a:1, b:1]}, {endpoints: [a:2, mgmt-net:a]}, {endpoints: [mgmt-net:b, b:2]}]}",
		},
		{name: "a lab of one", text: "topology: {nodes: {a: }}", arguments: cheap, want: "a$1"},
	} {
		network, warnings, err := loadText(t, c.text, c.arguments)
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if got := sketch(network); got != c.want {
			t.Errorf("%s: got  %s\nwant %s", c.name, got, c.want)
		}
		if len(warnings) != min(len(c.warning), 1) || !strings.Contains(fmt.Sprint(warnings), c.warning) {
			t.Errorf("%s: got the warnings %v; want %q", c.name, warnings, c.warning)
		}
	}
}
