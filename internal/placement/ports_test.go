package placement_test

import "testing"

func TestAPortNumberThatIsMovedGetsAWarning(t *testing.T) {
	t.Parallel()
	const network = "defaults: {parent: x, distance: 1, upgradable: false, ports: 3}\nswitches: [x, a, b, c]"
	for ports, want := range map[string]string{
		"{a: 3, b: 1}": "",
		"{a: 4, b: 1}": `args:1:71: these built cables have a port number above their core's ports, and are moved: "a" at "x" (from port 4 to 2).`,
	} {
		_, said := listen(t, request(network, "built_plan: {cores: [x], assignments: {a: x, b: x}, port_numbers: "+ports+"}"))
		checkWarning(t, ports, said, want)
	}
}
