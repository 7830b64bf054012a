package tuning

// The search over priced links has constants of its own.

// The efforts of its bound, for the root and for any other node. No round ends the ascent before CutFrom.
var (
	LinkRootEffort = Effort{Iterations: 25, Rounds: 200, MinProgress: 10, MaxAlpha: 400, StepSize: 60, CutFrom: 8}
	LinkNodeEffort = Effort{Iterations: 25, Rounds: 8, MinProgress: 250, MaxAlpha: 400, StepSize: 60, CutFrom: 2}
)

// ThickLinks are the percentages from which a link is inside the set of a vertex cut. Each costs a search for each end of a link.
var ThickLinks = [...]int32{90, 40}

// Its bound.
const (
	// These stand in for StepDown and StepAfterCuts. The dual has many more multipliers, most of which tie, so a direction takes longer to find.
	LinkStepDown      = 95
	LinkStepAfterCuts = 40

	// The step scales of the rows, by kind. Those of a link's rows follow its price by PriceScale percent.
	FlowScale    = 16
	ForestScale  = 32
	OptionsScale = 64
	PriceScale   = 60

	// A row that a flow has just violated is taken to be violated by one NewViolation-th. More raises its multiplier sooner, and misleads the others.
	NewViolation = 10

	// Separation takes an arc for none if less than one ThinArc-th of it is left, and stops at a flow that lacks one FullFlow-th.
	// Passing over thicker arcs gives more cuts, of which some only nearly bind.
	ThinArc  = 5
	FullFlow = 10

	// The router lists up to ListedPaths for two diverse routes within a reach. Five times as many gain nothing.
	ListedPaths = 300
)

// Its branching.
const (
	// With up to FewLinks undecided, a node is bounded by solving it without their prices. That is a far better bound on the cores, and none on the links.
	FewLinks = 4

	// Before anything is known of them, a site and a count of cores are taken to matter so many percent of the cost of a core, and a link its price.
	SiteWeight        = 200
	CountWeight       = 60
	LoadedCountWeight = 1000

	// Without a tolerance, the search gives up if it would not close its gap even at Optimism times its recent pace. It first asks
	// after one FirstDoubt-th of its work. Asking sooner, or with less hope, may refuse what could be proven.
	Optimism   = 2
	FirstDoubt = 8
)

// Its annealing.
const (
	// A run takes RunSteps for each link and each switch, and at most LongestRun. After runs that found
	// nothing, branching gets up to LongestWait times as many steps before the next.
	RunSteps    = 100_000
	LongestRun  = 150_000_000
	LongestWait = 3

	// A run starts at one of these temperatures, in thousandths of the cost of a switch, and LinkCooling percent is left after each stage. A network
	// of more than HotSwitches is cooler in proportion, or else some part of it would always end worse than it began.
	ColdRun     = 200
	WarmRun     = 500
	HotRun      = 1000
	LinkStages  = 32
	LinkCooling = 90
	HotSwitches = 100

	// In the first BiasedStages, the fractional solution moves the prices of links and of cores by up to so many percent.
	// More bias follows it more closely, and so finds the same plan each time.
	BiasedStages = 8
	LinkBias     = 60
	CoreBias     = 25

	// A trial lays anew the flows of up to RuinSwitches. More make it slower, and let more of them move together.
	RuinSwitches = 20

	// A trial is given up once it would lose, even if the flows that are left cost only so many percent of what they did. More gives up sooner, on good trials too.
	ExpectedCost = 30

	// Though its tolerance is met, the search goes on until its gap is LinkPolishGap millionths, or it has
	// taken the steps of PolishRuns, or LinkPolishing. That buys a plan near the best for a second or two.
	LinkPolishGap = 5000
	PolishRuns    = 40
	LinkPolishing = 800_000_000
)

// Its first steps.
const (
	// With more than LargeNetwork switches and links, a Lagrangian bound is slow to come, and annealing does not beat a plan on a Steiner tree.
	LargeNetwork = 3000

	// The plan with free links first gets the steps of FreeRuns, since the solver polishes a plan for a part of the steps that it is given.
	FreeRuns = 10

	// The cores on a Steiner tree, or among the links that an ascent leaves open, are placed within GuessTolerance millionths.
	GuessTolerance = 2000

	// In the dual ascent, a terminal's turn lasts until its cut is one TurnWidening-th wider than the next one's, and its set has
	// grown by one TurnGrowth-th. Longer turns are quicker, and give a lower bound.
	TurnWidening = 4
	TurnGrowth   = 8

	// Key-path exchange may join a subtree again at any of the ExchangeSources vertices that are nearest to its top.
	ExchangeSources = 256

	// A forest is shaken by raising the prices of its links by up to Shaking thousandths, until that has gained nothing ShakeFailures times.
	Shaking       = 250
	ShakeFailures = 8
)
