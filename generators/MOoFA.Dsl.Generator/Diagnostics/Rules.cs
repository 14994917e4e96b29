namespace MOoFA.Generator.Diagnostics;

/// <summary>Every diagnostic. Each has a section in docs/diagnostics.md.</summary>
internal static class Rules
{
    private const string Usage = "MOoFA.Usage";
    private const string Performance = "MOoFA.Performance";
    private const string Reliability = "MOoFA.Reliability";

    // The project has no web address, so a link is a path within the repository and the package.
    private const string Manual = "docs/diagnostics.md#";

    // Nothing can be generated for a problem with an error, so silencing one would only move the failure to run time.
    private const string Fatal = WellKnownDiagnosticTags.NotConfigurable;

    public static readonly DiagnosticDescriptor NotPartial = new(
        DiagnosticIds.NotPartial, "A problem's type must be partial",
        "Declare '{0}' partial, so that the problem's members can be added",
        Usage, DiagnosticSeverity.Error, true,
        "Solve and the other members are generated as another part of the type, inside its containing types.",
        Manual + "moofa001-the-type-is-not-partial", Fatal);

    public static readonly DiagnosticDescriptor UnsupportedType = new(
        "MOOFA002", "A problem's type cannot be generic or file-local", "'{0}' cannot hold a problem: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "The generated members live in another file, and describe one problem for each type.",
        Manual + "moofa002-the-type-is-generic-or-file-local", Fatal);

    public static readonly DiagnosticDescriptor NotStatic = new(
        DiagnosticIds.NotStatic, "A problem's method must be static",
        "Make '{0}' static, and pass any data that it needs as a [Context] parameter",
        Usage, DiagnosticSeverity.Error, true,
        "A problem is evaluated without an instance of its type.",
        Manual + "moofa003-the-method-is-not-static", Fatal);

    public static readonly DiagnosticDescriptor UnsupportedMethod = new(
        "MOOFA004", "A problem's method must be directly callable", "'{0}' cannot be part of a problem: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "Each evaluation calls the method as a plain function, and awaits it if it returns a task.",
        Manual + "moofa004-the-method-cannot-be-called-directly", Fatal);

    public static readonly DiagnosticDescriptor UnsupportedParameter = new(
        DiagnosticIds.UnsupportedParameter, "Unsupported parameter", "Parameter '{0}' {1}",
        Usage, DiagnosticSeverity.Error, true,
        "A parameter is the context, another method's value, a cancellation token, or a variable of a supported type.",
        Manual + "moofa005-unsupported-parameter", Fatal);

    public static readonly DiagnosticDescriptor UnsupportedResult = new(
        "MOOFA006", "Unsupported return type or Count", "'{0}' {1}",
        Usage, DiagnosticSeverity.Error, true,
        "A method returns one value, or is void and writes Count numbers to its last parameter.",
        Manual + "moofa006-unsupported-return-type-or-count", Fatal);

    public static readonly DiagnosticDescriptor MissingBounds = new(
        DiagnosticIds.MissingBounds, "A variable needs bounds", "Variable '{0}' has no bounds: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "A parameter whose name matches nothing else is a new variable, so the cause is often a typing slip.",
        Manual + "moofa007-a-variable-has-no-bounds", Fatal);

    public static readonly DiagnosticDescriptor ConflictingBounds = new(
        "MOOFA008", "A variable has two different bounds",
        "Variable '{0}' already has other bounds in '{1}': state them once, on one of its parameters",
        Usage, DiagnosticSeverity.Error, true,
        "The same name is the same variable in every method.",
        Manual + "moofa008-a-variable-has-two-different-bounds", Fatal);

    public static readonly DiagnosticDescriptor ConflictingTypes = new(
        "MOOFA009", "One name has two types",
        "'{0}' is declared '{1}' here, but {2} is '{3}': use that type, or another name",
        Usage, DiagnosticSeverity.Error, true,
        "The same name is the same value in every method.",
        Manual + "moofa009-one-name-has-two-types", Fatal);

    public static readonly DiagnosticDescriptor ReversedBounds = new(
        DiagnosticIds.ReversedBounds, "Bounds are reversed",
        "The lower bound {0} is above the upper bound {1}: swap them",
        Usage, DiagnosticSeverity.Error, true, "The lower bound comes first.",
        Manual + "moofa010-the-bounds-are-reversed", Fatal);

    public static readonly DiagnosticDescriptor InvalidBounds = new(
        "MOOFA011", "Bounds are invalid", "The bounds of '{0}' are invalid: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "Bounds must be finite and leave the variable at least one value.",
        Manual + "moofa011-the-bounds-are-invalid", Fatal);

    public static readonly DiagnosticDescriptor InvalidLength = new(
        "MOOFA012", "A span needs one length, and only a span has one", "Variable '{0}' {1}",
        Usage, DiagnosticSeverity.Error, true,
        "A vector's size comes from either Length or LengthFrom.",
        Manual + "moofa012-a-length-is-missing-or-invalid", Fatal);

    public static readonly DiagnosticDescriptor Cycle = new(
        "MOOFA013", "Values depend on each other in a cycle",
        "'{0}' depends on its own value ({1}): remove or rename parameter '{2}'",
        Usage, DiagnosticSeverity.Error, true,
        "A parameter named after a method receives that method's value, which must be computed first.",
        Manual + "moofa013-values-depend-on-each-other-in-a-cycle", Fatal);

    public static readonly DiagnosticDescriptor GeneratedName = new(
        "MOOFA014", "A name collides with a generated member",
        "'{0}' collides with the member of that name that is generated for the problem: rename it",
        Usage, DiagnosticSeverity.Error, true,
        "Solve, CreateSolver, Evaluate, Solution and Problem are added to every problem's type.",
        Manual + "moofa014-a-name-collides-with-a-generated-member", Fatal);

    public static readonly DiagnosticDescriptor DuplicateName = new(
        "MOOFA015", "Two declarations share a name", "'{0}' cannot be told apart from {1}: rename one of them",
        Usage, DiagnosticSeverity.Error, true,
        "Names may differ in the first letter's case alone only if they are variables that one method takes together.",
        Manual + "moofa015-two-declarations-share-a-name", Fatal);

    public static readonly DiagnosticDescriptor InvalidConstraint = new(
        "MOOFA016", "A constraint's limits are missing or invalid", "Constraint '{0}' {1}",
        Usage, DiagnosticSeverity.Error, true,
        "A number needs AtMost, AtLeast or EqualTo. A bool takes no limit and must be true.",
        Manual + "moofa016-a-constraints-limits-are-missing-or-invalid", Fatal);

    public static readonly DiagnosticDescriptor InvalidContext = new(
        "MOOFA017", "A problem has one context type, which can be stored", "Context '{0}' {1}",
        Usage, DiagnosticSeverity.Error, true,
        "The solver keeps one context for the whole run.",
        Manual + "moofa017-the-context-is-invalid", Fatal);

    public static readonly DiagnosticDescriptor InvalidContextMember = new(
        "MOOFA018", "A length or bound cannot be read from the context", "{0} names '{1}', {2}",
        Usage, DiagnosticSeverity.Error, true,
        "LengthFrom, LowerFrom, UpperFrom and SumFrom name a readable, numeric member of the context.",
        Manual + "moofa018-a-length-or-bound-cannot-be-read-from-the-context", Fatal);

    public static readonly DiagnosticDescriptor IncompleteProblem = new(
        "MOOFA019", "A problem needs an objective and a variable", "'{0}' has no {1}",
        Usage, DiagnosticSeverity.Error, true,
        "A problem is made of the marked methods of one type, without those of base or nested types.",
        Manual + "moofa019-the-problem-has-no-objective-or-no-variable", Fatal);

    public static readonly DiagnosticDescriptor TooLarge = new(
        "MOOFA020", "A problem is too large", "'{0}' takes the problem past the limit of {1} {2}: use fewer",
        Usage, DiagnosticSeverity.Error, true, "SolverLimits holds the largest sizes.",
        Manual + "moofa020-the-problem-is-too-large", Fatal);

    public static readonly DiagnosticDescriptor HiddenType = new(
        "MOOFA021", "An enum or context type is too private",
        "'{0}' appears in the generated members of '{1}': make it internal or public",
        Usage, DiagnosticSeverity.Error, true,
        "Solution exposes each enum, and Solve takes the context.",
        Manual + "moofa021-an-enum-or-context-type-is-too-private", Fatal);

    public static readonly DiagnosticDescriptor MisplacedAttribute = new(
        "MOOFA022", "An attribute is misplaced", "[{0}] cannot be used here: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "The problem would not mean what the attribute says.",
        Manual + "moofa022-an-attribute-is-misplaced", Fatal);

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "MOOFA023", "A problem needs C# 12 or later",
        "'{0}' needs C# 12 or later: raise or remove LangVersion in the project file",
        Usage, DiagnosticSeverity.Error, true, "The generated code uses collection expressions.",
        Manual + "moofa023-the-language-version-is-too-old", Fatal);

    public static readonly DiagnosticDescriptor NoEffect = new(
        "MOOFA024", "An attribute has no effect", "{0} has no effect: {1}",
        Usage, DiagnosticSeverity.Warning, true, "The problem is the same without it.",
        Manual + "moofa024-an-attribute-has-no-effect");

    public static readonly DiagnosticDescriptor UnusedDerived = new(
        "MOOFA025", "A derived value is never used",
        "No method reads '{0}': add a parameter named '{1}' where it is needed, or remove [Derived]",
        Usage, DiagnosticSeverity.Warning, true, "The value is computed in every evaluation and then dropped.",
        Manual + "moofa025-a-derived-value-is-never-used");

    public static readonly DiagnosticDescriptor Allocation = new(
        "MOOFA026", "An evaluation allocates", "{0} allocates in every evaluation: {1}",
        Performance, DiagnosticSeverity.Warning, true,
        "A run makes many thousands of evaluations, and the solver itself allocates in none of them.",
        Manual + "moofa026-an-evaluation-allocates");

    public static readonly DiagnosticDescriptor Unrepeatable = new(
        "MOOFA027", "A seed cannot repeat an evaluation",
        "'{0}' differs from run to run, so a seed cannot repeat the result: compute it once and pass it in the "
            + "context, or mark the objective Noisy",
        Reliability, DiagnosticSeverity.Warning, true,
        "The same variables must give the same values, in any order and on any thread.",
        Manual + "moofa027-a-seed-cannot-repeat-an-evaluation");

    public static readonly DiagnosticDescriptor SharedState = new(
        "MOOFA028", "An evaluation writes static state",
        "Writing to static '{0}' is unsafe when evaluations run in parallel: use a local or a [Derived] value",
        Reliability, DiagnosticSeverity.Warning, true,
        "Several threads may evaluate at once, and one evaluation must not affect the next.",
        Manual + "moofa028-an-evaluation-writes-static-state");

    public static readonly DiagnosticDescriptor InvalidPermutation = new(
        "MOOFA029", "A permutation is misdeclared", "'{0}' cannot be a permutation: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "A permutation is a ReadOnlySpan<int> with a length and no range.",
        Manual + "moofa029-a-permutation-is-misdeclared", Fatal);

    public static readonly DiagnosticDescriptor InvalidSum = new(
        "MOOFA030", "A sum cannot be met", "'{0}' cannot have this sum: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "A sum belongs on a span of numbers or flags whose bounds and step can reach it.",
        Manual + "moofa030-a-sum-cannot-be-met", Fatal);

    public static readonly DiagnosticDescriptor InvalidOneOf = new(
        "MOOFA031", "A list of values is invalid", "The [OneOf] of '{0}' is invalid: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "[OneOf] lists distinct, finite numbers of the variable's type, in place of a range.",
        Manual + "moofa031-a-list-of-values-is-invalid", Fatal);

    public static readonly DiagnosticDescriptor InvalidUnordered = new(
        "MOOFA032", "A variable cannot be unordered", "'{0}' cannot be Unordered: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "Only a plain range of whole numbers can stand for labels.",
        Manual + "moofa032-a-variable-cannot-be-unordered", Fatal);

    public static readonly DiagnosticDescriptor InvalidActivation = new(
        "MOOFA033", "A condition on a variable is invalid", "The [ActiveWhen] of '{0}' is invalid: {1}",
        Usage, DiagnosticSeverity.Error, true,
        "[ActiveWhen] names another single, discrete variable and values that it can take.",
        Manual + "moofa033-a-condition-on-a-variable-is-invalid", Fatal);

    public static readonly DiagnosticDescriptor ListedBounds = new(
        DiagnosticIds.ListedBounds, "Bounds are given a list",
        "[Bounds] takes two ends: write [OneOf({0})] on the parameter to list values, or set Step for a grid",
        Usage, DiagnosticSeverity.Error, true,
        "[Bounds] states a range, and [OneOf] a list.",
        Manual + "moofa034-bounds-are-given-a-list", Fatal);

    public static readonly DiagnosticDescriptor NearMiss = new(
        DiagnosticIds.NearMiss, "A name is one slip from another",
        "'{0}' is a variable of its own: rename it if you meant '{1}', or else put [Bounds] on the parameter",
        Usage, DiagnosticSeverity.Warning, true,
        "A mistyped parameter becomes a new variable if it needs no bounds or its method has some.",
        Manual + "moofa035-a-name-is-one-slip-from-another");

    public static readonly DiagnosticDescriptor AwaitedGuard = new(
        "MOOFA036", "A guard cannot be awaited", "Guard '{0}' {1}, or remove Guard",
        Usage, DiagnosticSeverity.Error, true,
        "The solver checks guards while it proposes points, and may do so many times for one evaluation.",
        Manual + "moofa036-a-guard-is-awaited", Fatal);

    public static readonly DiagnosticDescriptor StackOnlyValue = new(
        "MOOFA037", "A derived value cannot be kept across an await",
        "'{0}' returns '{1}', which cannot be kept while '{2}' is awaited: return memory, an array or a plain struct",
        Usage, DiagnosticSeverity.Error, true,
        "A span or another ref struct lives on the stack, which an async evaluation gives up while it waits.",
        Manual + "moofa037-a-derived-value-cannot-be-kept-across-an-await", Fatal);
}
