namespace CostRecovery.BackOffice.Mailing;

/// <summary>Why a letter was not written when its turn came. Unlike a server's refusal, that is no fault.</summary>
public static class LapsedLetters
{
    internal static List<string> Reasons { get; } = [.. Enum.GetValues<Matter>().Select(Why).Distinct()];

    public static string Why(Matter matter) =>
        matter switch
        {
            Matter.Approval => "it has been decided, or the address is no longer that of an approver",
            Matter.Hold => "the hold has ended, or the address is no longer that of a clerk or Finance",
            Matter.PasswordLink => "the user has been changed or reset since",
            Matter.News => "the user has read it all, or no longer wants it at that address",
            _ => "the address is no longer one of that SC's",
        };
}
