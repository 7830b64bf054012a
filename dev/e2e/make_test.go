package e2e

import (
	"runtime"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
)

const platform = runtime.GOOS + "_" + runtime.GOARCH

func TestDemo(t *testing.T) {
	t.Parallel()
	s := testenv.NewSandbox(t)
	const listHome = `find "$HOME" | sort`
	before := s.Shell(t, s.Checkout, listHome)
	check(t, s, s.Checkout,
		exchange{"make demo", "total    = 54758.4"},
		exchange{`echo 'func init() { version += "+rebuilt" }' >>main.go && make demo`, "Plan: 39 to add"},
		exchange{"make demo TERRAFORM=", "Here is the same plan from the command line.\n\nbin/coreplan solve examples/campus/campus.yaml\n4 cores for 40 switches (1 passive point with weight 0)\nTotal cost 54,758.4"},
	)
	if after := s.Shell(t, s.Checkout, listHome); after != before {
		t.Errorf("the demo wrote to the home:\n%s", after)
	}
}

func TestInstallFromAClone(t *testing.T) {
	t.Parallel()
	s := testenv.NewSandbox(t)
	s.Shell(t, s.Checkout, `git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm test
		git clone -q "file://$PWD" "$HOME/clone" && cp -R examples/quickstart "$HOME/mine"`)
	const use = `cd ../mine && terraform init -upgrade && terraform plan >/dev/null && coreplan --version`
	check(t, s, s.Home,
		exchange{"cd clone && make install && " + use, "coreplan version 0.1.0"},
		exchange{"cd clone && git tag v1.2.3 && make install && " + use, "Installed terraform.local/network/coreplan v1.2.3"},
	)
}

func TestReleaseZipIsAPackedMirror(t *testing.T) {
	t.Parallel()
	s := testenv.NewSandbox(t)
	check(t, s, s.Checkout,
		exchange{"make dist VERSION=2.0.0 PLATFORMS=" + platform + " && cat dist/*manifest.json", `"protocol_versions": ["6.0"]`},
		exchange{"cd dist && { sha256sum -c *SUMS || shasum -a 256 -c *SUMS; }", "terraform-provider-coreplan_2.0.0_" + platform + ".zip: OK"},
		exchange{`tar -xzf dist/coreplan_*.tar.gz -C "$HOME" && "$HOME/coreplan" --version`, "2.0.0"},
		exchange{`
			mirror="$HOME/.terraform.d/plugins/terraform.local/network/coreplan"
			mkdir -p "$mirror" && cp dist/terraform-provider-coreplan_*.zip "$mirror"
			cp -R examples/campus "$HOME/mine" && cd "$HOME/mine" && terraform init && terraform plan`, "total    = 54758.4"},
	)
}
