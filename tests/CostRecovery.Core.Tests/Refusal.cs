namespace CostRecovery.Core.Tests;

internal static class Refusal
{
    /// <summary>The words with which the action is refused. It fails the test if the action goes through.</summary>
    public static string Of(Action action) => Assert.Throws<RefusedException>(action).Message;
}
