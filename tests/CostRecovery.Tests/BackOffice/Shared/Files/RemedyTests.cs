using System.Text.RegularExpressions;
using CostRecovery.App;
using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.Data;
using Mono.Cecil;

namespace CostRecovery.Tests.BackOffice;

public sealed partial class RemedyTests
{
    private static readonly string[] NamespacesOfPages = ["Pages", "Web", "Api"];

    /// <summary>Types whose flags are advice on no page.</summary>
    private static readonly string[] ForTheCommandLine =
    [
        "AuditPack", // The pack's own instructions for checking it.
        "Backups",
        "MendTerms", // Examples in --help, as are the next one's.
        "OpeningTerms",
        "QuestionedStep", // Its pages have a button.
        "Layout", // These three write and read the options themselves.
        "Remedy",
        "RemedyWords",
    ];

    [Theory]
    [InlineData("dates", "day-first", "--dates day-first")]
    [InlineData("add_up", "", "--add-up")]
    [InlineData("ignore", "Note", "--ignore \"Note\"")]
    [InlineData("map", "mwh=Load, \"net\" (MW)", "--map \"mwh=Load, \\\"net\\\" (MW)\"")]
    [InlineData("unit", "price=$/therm", "--unit \"price=$/therm\"")]
    [InlineData("translate", "sc:PGE-TAC=ALDR", "--translate sc:PGE-TAC=ALDR")]
    public void A_remedy_is_written_as_a_flag_and_read_back(string option, string value, string flag)
    {
        var remedy = new Remedy(option, value);

        Assert.Equal(flag, remedy.ToString());
        Assert.Equal([remedy], Remedy.In($"The row's cell is odd. Give {remedy} to settle it."));
    }

    [Theory]
    [InlineData(
        "Give --hidden read or --hidden skip.",
        "Choose “Read the hidden rows” or “Leave the hidden rows out”."
    )]
    [InlineData(
        "If it has another name, give --map mwh=HEADER.",
        "If it has another name, choose the column that holds MWh."
    )]
    [InlineData("It is hidden. --sheet reads it.", "It is hidden. The choice of the sheet reads it.")]
    [InlineData("Mark it as sent without a file (--without-file).", "Mark it as sent without a file.")]
    public void A_page_words_a_flag_as_a_choice(string message, string onPage) =>
        Assert.Equal(onPage, RemedyWords.WithoutFlags(message));

    [Fact]
    public void Stored_options_are_described_one_by_one() =>
        Assert.Equal(
            "Read it as demand. Take MWh from Load (MW). Round the numbers. Take date and hour from START.",
            RemedyWords.Describe("--as demand --map \"mwh=Load (MW)\" --round --timestamp START")
        );

    [Fact]
    public void What_a_file_says_is_no_remedy()
    {
        const string Message = "'Give --hidden read' is not a number";

        Assert.Empty(Remedy.In(Message));
        Assert.Equal(Message, RemedyWords.WithoutFlags(Message));
    }

    [Fact]
    public void No_message_that_can_reach_a_page_or_the_api_keeps_a_flag()
    {
        Type[] oneOfEachProject = [typeof(Money), typeof(Books), typeof(Office), typeof(Server)];

        var flagged = oneOfEachProject.SelectMany(type => FlaggedMessagesIn(type.Assembly.Location));

        Assert.Equal("", string.Join('\n', flagged));
    }

    private static List<string> FlaggedMessagesIn(string assembly)
    {
        using var module = ModuleDefinition.ReadModule(assembly);
        var flagged =
            from type in module.GetTypes()
            where CanReachAPage(Outermost(type))
            from method in type.Methods
            where method.HasBody
            let worded = RemedyWords.WithoutFlags(TextsOf(method))
            from flag in Flag().Matches(worded)
            where !flag.Value.StartsWith("--withdraw", StringComparison.Ordinal) // Stored with an import's options.
            select $"{type.Name}.{method.Name}: {flag.Value}";
        return [.. flagged];
    }

    /// <summary>All of a method's texts as one, since an interpolated message is compiled in pieces.</summary>
    private static string TextsOf(MethodDefinition method) =>
        string.Join(" ", method.Body.Instructions.Select(instruction => instruction.Operand).OfType<string>());

    private static bool CanReachAPage(TypeDefinition type) =>
        type.Namespace.Split('.') switch
        {
            ["CostRecovery", "App", .. var rest] => NamespacesOfPages.Contains(rest.FirstOrDefault()),
            ["CostRecovery", ..] => !ForTheCommandLine.Contains(type.Name),
            _ => false,
        };

    private static TypeDefinition Outermost(TypeDefinition type) =>
        type.DeclaringType is { } outer ? Outermost(outer) : type;

    [GeneratedRegex(@"(?<![\w!-])--[a-z].{0,40}")]
    private static partial Regex Flag();
}
