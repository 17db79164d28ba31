import { route } from '@/app/api/_lib/route';
import { NotFoundError } from '@/lib/input/refusal';

const unknown = route({ permission: 'public', summary: 'Any other path' }, ({ request }) => {
  throw new NotFoundError(`There is no API route at ${new URL(request.url).pathname}.`);
});

export { unknown as DELETE, unknown as GET, unknown as PATCH, unknown as POST, unknown as PUT };
