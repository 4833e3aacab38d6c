using Microsoft.AspNetCore.Authorization;

namespace CostRecovery.App.Web;

/// <summary>The roles that may open a page or call a route. One that declares nothing is closed to all.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class AllowAttribute : AuthorizeAttribute
{
    public AllowAttribute(Roles allowed)
    {
        var roles = Enum.GetValues<Roles>().Where(role => (allowed & role) != 0);
        Roles = string.Join(',', roles.Select(role => role.Code()));
    }
}

/// <summary>
/// The roles that may post to one of a page's handlers. Behind the sign-in, a handler without it is closed to all.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class DoneByAttribute(Roles allowed) : Attribute
{
    public Roles Allowed => allowed;
}

internal static class Policies
{
    public static T Allow<T>(this T route, Roles roles)
        where T : IEndpointConventionBuilder => route.RequireAuthorization(new AllowAttribute(roles));
}
