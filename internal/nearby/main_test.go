package nearby

import (
	"testing"

	"terraform-provider-coreplan/dev/testenv"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 500) }
