using System.Text.RegularExpressions;
using CostRecovery.BackOffice;
using Mono.Cecil;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Keeps the back office's folders free of cycles.</summary>
public sealed partial class TierTests
{
    /// <summary>A folder may use only those before it.</summary>
    private static readonly string[] Folders =
    [
        "Shared/Context",
        "Shared/Access",
        "Shared/Parsing",
        "Shared/Links",
        "Shared/Reporting",
        "Shared/Exceptions",
        "Shared/Forms",
        "Shared/Tabular",
        "Shared/Approvals",
        "Shared/Outbox",
        "Features/Controls",
        "Features/Users",
        "Features/ReferenceData",
        "Features/Ledger",
        "Features/Rates",
        "Features/Claims",
        "Features/Billing",
        "Features/Market",
        "Features/Bids",
        "Features/Payments",
        "Features/Disputes",
        "Features/Exceptions",
        "Features/Agenda",
        "Features/Banking",
        "Features/Corrections",
        "Workflows/Cutover",
        "Workflows/Exceptions",
        "Workflows/Projections",
        "Workflows/Decisions",
        "Workflows/News",
        "Workflows/Calendar",
        "Workflows/Home",
        "Workflows/Documents",
        "Workflows/Mail",
        "Workflows/Audit",
        "Workflows/Catalogs",
        "Workflows/Importing",
        "Workflows/Explaining",
        "Workflows/SendingClaims",
        "Workflows/Overview",
        "Workflows/Searching",
        "Workflows/Accounts",
        "Workflows/Verifying",
        "Workflows/Correcting",
        "Workflows/Approving",
        "Workflows/Operating",
        "Workflows/Setup",
    ];

    /// <summary>
    /// Released members that must reach a catalog: the table that a Layout names, the terms behind ProposalDetails and
    /// ProposalService, and Report.All.
    /// </summary>
    private static readonly string[] Exceptions =
    [
        "Layout uses Tables",
        "ProposalTerms uses ProposalCatalog",
        "Report uses ReportCatalog",
    ];

    private static readonly string Source = Path.Combine(Repository, "src", "CostRecovery.BackOffice");

    [Fact]
    public void Every_folder_has_its_place_in_the_order() =>
        Assert.Equal(Folders.Order(), SourceFiles().Select(FolderOf).Distinct().Order());

    [Fact]
    public void A_folder_uses_only_those_before_it()
    {
        var ranks = RankOfEachType();
        using var backOffice = ModuleDefinition.ReadModule(typeof(Office).Assembly.Location);

        var upward =
            from type in backOffice.GetTypes()
            from used in ReferencesOf(type).SelectMany(TypesIn).Select(OutermostName)
            let user = OutermostName(type)
            where ranks.ContainsKey(user) && ranks.GetValueOrDefault(used, -1) > ranks[user]
            select $"{ShortName(user)} uses {ShortName(used)}";

        Assert.Equal(Exceptions, upward.Distinct().Order());
    }

    /// <summary>All that a type's fields, signatures and code refer to. Its lambdas are nested types.</summary>
    private static IEnumerable<object?> ReferencesOf(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. type.Fields,
            .. type.Methods,
            .. type
                .Methods.Where(method => method.HasBody)
                .SelectMany(method => method.Body.Instructions)
                .Select(instruction => instruction.Operand),
        ];

    private static IEnumerable<TypeReference> TypesIn(object? reference)
    {
        IEnumerable<object> parts = reference switch
        {
            GenericInstanceType type => [type.ElementType, .. type.GenericArguments],
            TypeSpecification type => [type.ElementType],
            GenericInstanceMethod method => [method.ElementMethod, .. method.GenericArguments],
            MethodReference method => [method.DeclaringType, method.ReturnType, .. method.Parameters],
            ParameterReference parameter => [parameter.ParameterType],
            FieldReference field => [field.DeclaringType, field.FieldType],
            _ => [],
        };
        return reference is TypeReference plain and not TypeSpecification ? [plain] : parts.SelectMany(TypesIn);
    }

    /// <summary>A released type's namespace does not say where it is, so its place is read from the sources.</summary>
    private static Dictionary<string, int> RankOfEachType()
    {
        var ranks = new Dictionary<string, int>();
        foreach (var file in SourceFiles())
        {
            var text = File.ReadAllText(file);
            var space = NamespaceDeclaration().Match(text).Groups[1].Value;
            foreach (Match declaration in TypeDeclaration().Matches(text))
            {
                ranks[$"{space}.{declaration.Groups[1].Value}"] = Array.IndexOf(Folders, FolderOf(file));
            }
        }

        return ranks;
    }

    private static IEnumerable<string> SourceFiles() =>
        Directory
            .EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories)
            .Where(file => FolderOf(file).Split('/')[0] is not ("bin" or "obj"));

    private static string FolderOf(string file) =>
        string.Join('/', Path.GetRelativePath(Source, file).Split(Path.DirectorySeparatorChar).Take(2));

    private static string OutermostName(TypeReference type) => type.FullName.Split('/', '`')[0];

    private static string ShortName(string fullName) => fullName.Split('.')[^1];

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceDeclaration();

    [GeneratedRegex(
        @"^(?:public|internal) [a-z ]*(?:class|record|struct|enum|interface|delegate \S+) ([A-Z]\w*)",
        RegexOptions.Multiline
    )]
    private static partial Regex TypeDeclaration();
}
